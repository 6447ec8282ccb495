/** Faceplate's own fonts, and the character cells that draw with them. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.faceplate.panel.internal.font;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
