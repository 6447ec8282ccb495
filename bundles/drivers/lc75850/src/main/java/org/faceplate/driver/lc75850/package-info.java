/** The driver for the LC75850, LC75823 or PT6523. */
@NullMarked
package org.faceplate.driver.lc75850;

import org.jspecify.annotations.NullMarked;
