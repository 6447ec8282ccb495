/** What an app draws on: a {@link org.faceplate.api.display.Display} and its pictures. */
@Export
@Version("1.1.0")
@NullMarked
package org.faceplate.api.display;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
