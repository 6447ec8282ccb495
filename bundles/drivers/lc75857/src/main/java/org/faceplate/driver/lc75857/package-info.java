/** The driver for the LC75857. */
@NullMarked
package org.faceplate.driver.lc75857;

import org.jspecify.annotations.NullMarked;
