/** Connections to a broker, which know nothing of panels. */
@NullMarked
package org.faceplate.mqtt.broker;

import org.jspecify.annotations.NullMarked;
