/** Shows the pages, the menu and the alarms of a panel file. */
@NullMarked
package org.faceplate.operator;

import org.jspecify.annotations.NullMarked;
