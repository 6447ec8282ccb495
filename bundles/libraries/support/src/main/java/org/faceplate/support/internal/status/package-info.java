/** How bundles tell the runtime, and the log, how they are doing. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.faceplate.support.internal.status;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
