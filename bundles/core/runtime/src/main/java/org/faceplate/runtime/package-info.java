/** One snapshot of buses, devices and faults, for the views that are built on it. */
@NullMarked
package org.faceplate.runtime;

import org.jspecify.annotations.NullMarked;
