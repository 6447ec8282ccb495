/** Ways to call apps and plug-ins so that one that throws or blocks harms no other. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.faceplate.support.internal.threads;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
