/** Devices in the framework: their services, their buses, their files and their handover. */
@NullMarked
package org.faceplate.driver.support.host;

import org.jspecify.annotations.NullMarked;
