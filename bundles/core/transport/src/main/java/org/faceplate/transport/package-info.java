/** The CCB bus: framing, timing, turn-taking and traces, for any lines and any chip. */
@NullMarked
package org.faceplate.transport;

import org.jspecify.annotations.NullMarked;
