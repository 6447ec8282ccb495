/** Life-cycle helpers for components that register services of their own. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.faceplate.support.internal.osgi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
