/** A running device, in plain Java: its picture, its refresh, its keys and its status. */
@NullMarked
package org.faceplate.driver.support.device;

import org.jspecify.annotations.NullMarked;
