package org.faceplate.transport;

/** The four lines, named from the chip's side. */
enum Signal {
  CE,
  CL,
  DI,
  DO
}
