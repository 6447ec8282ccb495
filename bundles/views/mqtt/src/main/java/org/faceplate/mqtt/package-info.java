/** The MQTT bridge: status and key events go out, and screens come in. */
@NullMarked
package org.faceplate.mqtt;

import org.jspecify.annotations.NullMarked;
