/** The CCB bus as drivers see it, and the lines that a back end provides for it. */
@Export
@Version("1.1.0")
@NullMarked
package org.faceplate.api.ccb;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
