/** Keys that no CCB chip scans. Start at {@link org.faceplate.spi.keypad.KeypadDriver}. */
@Export
@Version("1.0.0")
@NullMarked
package org.faceplate.spi.keypad;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
