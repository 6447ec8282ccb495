/**
 * Protocols that give tags their values. Start at {@link org.faceplate.spi.source.SourceDriver}.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.faceplate.spi.source;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
