/** An emulated arm64 Linux whose GPIO lines are simulated, and its trace of them. */
@NullMarked
package org.faceplate.it.kernel;

import org.jspecify.annotations.NullMarked;
