/** The notation for a segment chip's transfers, which drivers and simulator models both read. */
@Export
@Version("1.0.0")
@NullMarked
package org.faceplate.spi.layout;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
