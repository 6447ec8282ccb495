/** The sections of a panel file. Start at {@link org.faceplate.spi.panelfile.SectionReader}. */
@Export
@Version("1.0.0")
@NullMarked
package org.faceplate.spi.panelfile;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
