/** Simulator models of chips. Start at {@link org.faceplate.spi.model.ChipModelFactory}. */
@Export
@Version("1.0.0")
@NullMarked
package org.faceplate.spi.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
