/** The driver for the LC75806. */
@NullMarked
package org.faceplate.driver.lc75806;

import org.jspecify.annotations.NullMarked;
