/** Keeps alarms and the journal. */
@NullMarked
package org.faceplate.alarms;

import org.jspecify.annotations.NullMarked;
