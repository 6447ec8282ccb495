/** Screens: how several apps share a panel, with a ready-made menu and value entry. */
@Export
@Version("1.0.0")
@NullMarked
package org.faceplate.api.screen;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
