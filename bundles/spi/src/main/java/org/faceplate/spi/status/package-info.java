/** How a plug-in says what state it is in, and why. */
@Export
@Version("1.0.0")
@NullMarked
package org.faceplate.spi.status;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
