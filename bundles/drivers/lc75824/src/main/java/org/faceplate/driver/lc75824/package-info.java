/** The driver for the LC75824. */
@NullMarked
package org.faceplate.driver.lc75824;

import org.jspecify.annotations.NullMarked;
