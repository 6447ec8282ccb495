/**
 * Back ends, which open the lines of a bus. Start at {@link org.faceplate.spi.lines.LinesBackEnd}.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.faceplate.spi.lines;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
