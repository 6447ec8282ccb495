package org.faceplate.lines.pi4j;

import java.io.IOException;

/** An open SPI device. */
interface SpiPort extends AutoCloseable {
  /** Sends bytes, the most significant bit first, and replaces them with what came back. */
  void exchange(byte[] bytes, int khz) throws IOException;

  @Override
  void close();
}
