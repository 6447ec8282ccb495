/** The state folder: what a gateway keeps from one run to the next. */
@NullMarked
package org.faceplate.launcher.state;

import org.jspecify.annotations.NullMarked;
