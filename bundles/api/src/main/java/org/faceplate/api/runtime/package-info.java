/** The state of every bus and device, for shells, pages and monitors. */
@Export
@Version("1.1.0")
@NullMarked
package org.faceplate.api.runtime;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
