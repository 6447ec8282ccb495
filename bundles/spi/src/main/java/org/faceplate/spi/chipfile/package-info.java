/** Chip files: a segment chip as tables, from which come both its driver and its model. */
@Export
@Version("1.0.0")
@NullMarked
package org.faceplate.spi.chipfile;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
