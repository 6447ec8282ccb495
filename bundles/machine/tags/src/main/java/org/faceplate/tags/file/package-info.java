/** Reads a panel file, in a gateway and for {@code check}. */
@NullMarked
package org.faceplate.tags.file;

import org.jspecify.annotations.NullMarked;
