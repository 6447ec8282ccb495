/** The driver for the LC75817. */
@NullMarked
package org.faceplate.driver.lc75817;

import org.jspecify.annotations.NullMarked;
