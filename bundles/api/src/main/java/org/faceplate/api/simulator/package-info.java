/** The hands and eyes of an operator at a simulated panel. */
@Export
@Version("1.0.0")
@NullMarked
package org.faceplate.api.simulator;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
