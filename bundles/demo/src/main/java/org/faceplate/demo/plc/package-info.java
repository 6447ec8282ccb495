/** A small PLC that runs a made-up pump station, and answers Modbus TCP on loopback. */
@NullMarked
package org.faceplate.demo.plc;

import org.jspecify.annotations.NullMarked;
