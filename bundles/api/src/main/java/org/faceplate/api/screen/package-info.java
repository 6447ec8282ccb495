/** Screens: how several apps share a panel, with ready-made dialogs. */
@Export
@Version("1.1.0")
@NullMarked
package org.faceplate.api.screen;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
