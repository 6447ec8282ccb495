/** Simulated buses: boards with chip models on them, their lines and their faults. */
@NullMarked
package org.faceplate.simulator;

import org.jspecify.annotations.NullMarked;
