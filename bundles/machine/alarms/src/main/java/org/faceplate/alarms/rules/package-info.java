/** The {@code alarms} section of a panel file, as it is read. */
@NullMarked
package org.faceplate.alarms.rules;

import org.jspecify.annotations.NullMarked;
