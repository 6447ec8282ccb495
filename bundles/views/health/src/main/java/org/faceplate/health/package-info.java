/** A Felix Health Check for each bus, device and source. */
@NullMarked
package org.faceplate.health;

import org.jspecify.annotations.NullMarked;
