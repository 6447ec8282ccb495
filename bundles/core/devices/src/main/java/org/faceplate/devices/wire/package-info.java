/** A device on its bus: sending pictures and reading keys. */
@NullMarked
package org.faceplate.devices.wire;

import org.jspecify.annotations.NullMarked;
