/**
 * Help for back ends on GPIO lines: the pins' settings, their resting levels and the edges of DO.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.faceplate.spi.gpio;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
