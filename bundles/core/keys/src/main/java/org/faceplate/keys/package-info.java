/** The key-event admin: from the scans of keypads to events for whiteboard listeners. */
@NullMarked
package org.faceplate.keys;

import org.jspecify.annotations.NullMarked;
