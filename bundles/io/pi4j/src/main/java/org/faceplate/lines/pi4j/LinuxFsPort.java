package org.faceplate.lines.pi4j;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiChipSelect;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpiProvider;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.gpio.SpiDevice;
import org.faceplate.spi.gpio.SpiPort;

/** SPI through Pi4J's linuxfs provider. */
final class LinuxFsPort implements SpiPort {
  /** Pi4J fixes the clock at opening, and lets a context open a device once. */
  private record Clock(Context context, Spi spi) {}

  private final SpiDevice device;
  private final SpiClaim claim;
  private final int mode;
  private final Map<Integer, Clock> clocks = new HashMap<>();

  private LinuxFsPort(SpiDevice device, Wiring wiring) throws IOException {
    this.device = device;
    claim = SpiClaim.take(device, wiring);
    mode = SpiDevice.mode(wiring);
  }

  /** Opens a device while CE is low. */
  static SpiPort open(SpiDevice device, Wiring wiring) throws IOException {
    LinuxFsPort port = new LinuxFsPort(device, wiring);
    try {
      // A controller brings CL to its resting level only with its first byte.
      port.exchange(new byte[1], wiring.clockKhz());
      return port;
    } catch (IOException e) {
      port.close();
      throw e;
    }
  }

  @Override
  public void exchange(byte[] bytes, int khz) throws IOException {
    Clock clock = clocks.get(khz);
    if (clock == null) {
      clock = openAt(khz);
      clocks.put(khz, clock);
    }
    // The provider tells of a failure only by the count.
    if (clock.spi.transfer(bytes, 0, bytes, 0, bytes.length) != bytes.length) {
      throw new IOException(
          device.path() + " fails a transfer at " + khz + " kHz; check clock.khz, and dmesg");
    }
  }

  @Override
  public void close() {
    clocks.values().forEach(LinuxFsPort::release);
    clocks.clear();
    claim.close();
  }

  private Clock openAt(int khz) throws IOException {
    // Detection would find nothing in OSGi, or else a mock.
    LinuxFsSpiProvider provider = LinuxFsSpiProvider.newInstance();
    Context context =
        Pi4J.newContextBuilder().noAutoDetect().disableShutdownHook().add(provider).build();
    try {
      return new Clock(
          context,
          provider.create(
              Spi.newConfigBuilder(context)
                  .id("faceplate")
                  .bus(device.controller())
                  .chipSelect(SpiChipSelect.getByNumber(device.chipSelect()))
                  .mode(mode)
                  .baud(khz * 1000)
                  .build()));
    } catch (RuntimeException e) {
      context.shutdown();
      throw new IOException(
          device.path() + " cannot be set up (" + e.getMessage() + "); look in dmesg", e);
    }
  }

  /**
   * Unregistered first, or the context's end could close a descriptor that is by then another's.
   */
  private static void release(Clock clock) {
    clock.context.shutdown(clock.spi.id());
    clock.spi.close();
    clock.context.shutdown();
  }
}
