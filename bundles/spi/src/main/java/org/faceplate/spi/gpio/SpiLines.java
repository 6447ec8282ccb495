package org.faceplate.spi.gpio;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.lines.Breaker;
import org.faceplate.spi.lines.OpenLines;
import org.faceplate.spi.status.Problem;
import org.jspecify.annotations.Nullable;

/**
 * CL and DI on an SPI controller. CE is a GPIO because it rises between two bytes, and DO goes to a
 * GPIO as well as to MISO because a controller cannot watch a level.
 */
final class SpiLines implements CcbLines.Spi, OpenLines {
  private final GpioLines gpio;
  private final SpiPort port;
  private final Breaker breaker;

  /** Takes over the GPIO lines and the port. */
  SpiLines(GpioLines gpio, SpiPort port, Runnable onBroken) {
    this.gpio = gpio;
    this.port = port;
    breaker = new Breaker(onBroken);
  }

  @Override
  public Wiring wiring() {
    return gpio.wiring();
  }

  @Override
  public void setChipEnable(boolean high) throws IOException {
    gpio.setChipEnable(high);
  }

  @Override
  public void setControl(Wiring.Control line, boolean high) throws IOException {
    gpio.setControl(line, high);
  }

  @Override
  public boolean readDataOut() throws IOException {
    return gpio.readDataOut();
  }

  @Override
  public boolean watchDataOut(@Nullable Runnable onFall) {
    return gpio.watchDataOut(onFall);
  }

  @Override
  public Optional<Lock> sharedClock() {
    return port.sharedClock();
  }

  @Override
  public Optional<Problem> problem() {
    return gpio.problem();
  }

  @Override
  public synchronized byte[] shift(byte[] bytes, int khz) throws IOException {
    gpio.requireOpen();
    byte[] wire = mirrored(bytes);
    try {
      if (wire.length > 0) {
        port.exchange(wire, khz);
      }
    } catch (IOException e) {
      throw breaker.failed(e);
    }
    breaker.worked();
    return mirrored(wire);
  }

  @Override
  public synchronized void close() {
    port.close();
    gpio.close();
  }

  /** A Pi's controller refuses to send the least significant bit first. */
  private static byte[] mirrored(byte[] bytes) {
    byte[] mirrored = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      mirrored[i] = (byte) (Integer.reverse(bytes[i]) >>> 24);
    }
    return mirrored;
  }
}
