/** Owns the panels: their configurations, names, pictures, handovers and deadlines. */
@NullMarked
package org.faceplate.devices;

import org.jspecify.annotations.NullMarked;
