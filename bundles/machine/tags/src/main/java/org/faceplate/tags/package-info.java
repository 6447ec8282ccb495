/** Reads panel files, and serves their tags. */
@NullMarked
package org.faceplate.tags;

import org.jspecify.annotations.NullMarked;
