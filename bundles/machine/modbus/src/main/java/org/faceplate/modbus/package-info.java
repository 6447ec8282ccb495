/** Reads and writes tags over Modbus TCP and RTU. */
@NullMarked
package org.faceplate.modbus;

import org.jspecify.annotations.NullMarked;
