package org.faceplate.support.internal.lines;

import org.osgi.service.metatype.annotations.AttributeDefinition;

/** The Metatype of the pins that are always GPIO lines. */
public interface PinConfig extends BusConfig {
  @AttributeDefinition(description = "The GPIO line to the chip's CE.", min = "0")
  int ce();

  /** The key is {@code do}, which Java reserves; Metatype drops the {@code $}. */
  @AttributeDefinition(
      name = "Do",
      description =
          "The GPIO line from the chip's DO. The same as di on the three-line bus; none without"
              + " keys.",
      required = false,
      min = "0")
  int $do();

  @AttributeDefinition(
      description = "The GPIO line to the chip's INH, if wired.",
      required = false,
      min = "0")
  int inh();

  @AttributeDefinition(
      description = "The GPIO line to the chip's RES, if wired.",
      required = false,
      min = "0")
  int res();
}
