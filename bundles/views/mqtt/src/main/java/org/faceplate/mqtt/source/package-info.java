/** Tags whose values come from topics, on the bridge's connection. */
@org.jspecify.annotations.NullMarked
package org.faceplate.mqtt.source;
