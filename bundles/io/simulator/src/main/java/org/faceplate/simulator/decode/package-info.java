/** Reads logic-analyser captures, and plays them to a chip model. */
@NullMarked
package org.faceplate.simulator.decode;

import org.jspecify.annotations.NullMarked;
