/**
 * Lines on a Raspberry Pi: GPIO through Pi4J's gpiod binding, and SPI through its linuxfs provider.
 */
@NullMarked
package org.faceplate.lines.pi4j;

import org.jspecify.annotations.NullMarked;
