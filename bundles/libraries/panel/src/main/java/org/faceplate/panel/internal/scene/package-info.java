/** What apps have asked to show, and the frames that it gives as time passes. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.faceplate.panel.internal.scene;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
