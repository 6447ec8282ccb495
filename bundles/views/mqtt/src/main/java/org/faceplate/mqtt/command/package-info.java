/** The messages that come in, and their parser. */
@NullMarked
package org.faceplate.mqtt.command;

import org.jspecify.annotations.NullMarked;
