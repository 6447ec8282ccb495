/** Lines on Linux's GPIO character device, version 2. */
@NullMarked
package org.faceplate.lines.linux;

import org.jspecify.annotations.NullMarked;
