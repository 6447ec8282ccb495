/** A machine's live values. Start at {@link org.faceplate.api.tag.Tag}. */
@Export
@Version("1.1.0")
@NullMarked
package org.faceplate.api.tag;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
