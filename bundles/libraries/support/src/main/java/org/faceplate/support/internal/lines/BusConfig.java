package org.faceplate.support.internal.lines;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The Metatype of the keys that every bus has. */
public interface BusConfig {
  @AttributeDefinition(
      description = "The bus's name; by default the NAME of PID-NAME.cfg.",
      required = false)
  String name();

  @AttributeDefinition(
      description = "The clock for writes, in kHz.",
      required = false,
      defaultValue = "500",
      min = "1",
      max = "3125")
  int clock_khz();

  @AttributeDefinition(
      description = "The level at which CL rests.",
      required = false,
      defaultValue = "high",
      options = {@Option(value = "high"), @Option(value = "low")})
  String clock_idle();
}
