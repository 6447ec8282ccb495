/** A panel apart from its chip: what is where on the glass, and what a frame looks like on it. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.faceplate.panel.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
