/** A plug-in's settings: declared once, and read with refusals that name file, line and cure. */
@Export
@Version("1.0.0")
@NullMarked
package org.faceplate.spi.settings;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
