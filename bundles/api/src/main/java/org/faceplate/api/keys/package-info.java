/** Keys: events for apps, and the raw keypads from which the key-event admin makes them. */
@Export
@Version("1.1.0")
@NullMarked
package org.faceplate.api.keys;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
