/** The driver for any chip by its name, and the chips that are nothing but a file. */
@NullMarked
package org.faceplate.driver.family;

import org.jspecify.annotations.NullMarked;
