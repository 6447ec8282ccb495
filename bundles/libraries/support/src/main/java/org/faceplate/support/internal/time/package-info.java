/** Time and threads, injected so that tests can run the whole stack without sleeping. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.faceplate.support.internal.time;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
