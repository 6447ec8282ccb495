/** Faceplate measured against a driver of the usual kind. */
@NullMarked
package org.faceplate.it.benchmarks;

import org.jspecify.annotations.NullMarked;
