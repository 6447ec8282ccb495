/** Reads and writes tags over OPC UA. It is not in the base archive. */
@NullMarked
package org.faceplate.opcua;

import org.jspecify.annotations.NullMarked;
