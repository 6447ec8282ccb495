/**
 * Chip models, written from the datasheets and not from the drivers. They see only pins and time.
 */
@NullMarked
package org.faceplate.simulator.chip;

import org.jspecify.annotations.NullMarked;
