/** What a panel file says of the glass and the keys, and how that is read and checked. */
@NullMarked
package org.faceplate.operator.plan;

import org.jspecify.annotations.NullMarked;
