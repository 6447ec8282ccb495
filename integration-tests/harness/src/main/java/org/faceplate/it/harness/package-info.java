/** Runs the packaged gateway as a process, the way a user does. */
@NullMarked
package org.faceplate.it.harness;

import org.jspecify.annotations.NullMarked;
