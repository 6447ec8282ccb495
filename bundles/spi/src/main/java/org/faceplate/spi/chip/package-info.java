/** Chip drivers. Start at {@link org.faceplate.spi.chip.ChipDriver}. */
@Export
@Version("1.0.0")
@NullMarked
package org.faceplate.spi.chip;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
