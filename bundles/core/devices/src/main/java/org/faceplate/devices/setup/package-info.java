/** Reads a device's configuration with its driver, and keeps what was read as plain data. */
@NullMarked
package org.faceplate.devices.setup;

import org.jspecify.annotations.NullMarked;
