/** What apps have asked to show, and the frames that it gives as time passes. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.faceplate.panel.internal.scene;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
