/** Keys, buttons and knobs from Linux's input devices. */
@NullMarked
package org.faceplate.keypad.evdev;

import org.jspecify.annotations.NullMarked;
