/** What apps ask a device to show, and the chip state that follows from it. */
@NullMarked
package org.faceplate.devices.picture;

import org.jspecify.annotations.NullMarked;
