/** The one file that holds the journal and the alarms' states. */
@NullMarked
package org.faceplate.alarms.store;

import org.jspecify.annotations.NullMarked;
