/** A panel apart from its chip: what is where on the glass, and what a frame looks like on it. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.faceplate.panel.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
