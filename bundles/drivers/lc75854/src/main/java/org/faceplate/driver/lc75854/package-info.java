/** The driver for the LC75854, LC75853 or LC75883. */
@NullMarked
package org.faceplate.driver.lc75854;

import org.jspecify.annotations.NullMarked;
