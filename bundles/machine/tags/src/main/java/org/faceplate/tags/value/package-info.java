/** Between what a source reads and what a tag shows: types, orders and scaling. */
@NullMarked
package org.faceplate.tags.value;

import org.jspecify.annotations.NullMarked;
