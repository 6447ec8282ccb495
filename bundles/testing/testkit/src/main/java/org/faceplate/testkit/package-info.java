/** A simulated panel for an app's plain unit tests, with no framework and no sleeping. */
@Export
@Version("1.1.0")
@NullMarked
package org.faceplate.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
