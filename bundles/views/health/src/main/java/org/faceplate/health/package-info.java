/** A Felix Health Check for each bus and device. */
@NullMarked
package org.faceplate.health;

import org.jspecify.annotations.NullMarked;
