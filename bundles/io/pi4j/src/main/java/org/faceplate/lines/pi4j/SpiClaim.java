package org.faceplate.lines.pi4j;

import com.pi4j.plugin.linuxfs.internal.LinuxLibC;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.gpio.DeviceFiles;
import org.faceplate.spi.gpio.SpiDevice;

/**
 * An SPI controller for one bus alone, in that bus's mode. The kernel lets many open it, but a chip
 * would take another's clocks for its own.
 */
final class SpiClaim implements AutoCloseable {
  private static final int SPI_IOC_WR_MODE32 = 0x40046B05;
  private static final Map<Integer, String> OWNERS = new HashMap<>();

  private final SpiDevice device;
  private final String bus;

  private SpiClaim(SpiDevice device, String bus) {
    this.device = device;
    this.bus = bus;
  }

  static synchronized SpiClaim take(SpiDevice device, Wiring wiring) throws IOException {
    Path path = device.path();
    // Pi4J declares ioctl's request as a Java long, which a 32-bit C library reads as garbage.
    if (System.getProperty("sun.arch.data.model", "64").equals("32")) {
      throw new IOException(
          "Pi4J's SPI needs a 64-bit Java; use faceplate.bus.linux, whose SPI works on 32 bits");
    }
    if (!Files.exists(path)) {
      throw new IOException(
          path + " does not exist; turn SPI on in config.txt (dtparam=spi=on for 0.0) and reboot");
    }
    if (!Files.isReadable(path) || !Files.isWritable(path)) {
      throw DeviceFiles.denied(path, "spi");
    }
    String owner = OWNERS.get(device.controller());
    if (owner != null) {
      throw new IOException(
          path
              + ": its controller is in use by bus "
              + owner
              + "; use another one, or set shared = true on both buses");
    }
    setMode(path, SpiDevice.mode(wiring));
    OWNERS.put(device.controller(), wiring.bus());
    return new SpiClaim(device, wiring.bus());
  }

  @Override
  public void close() {
    synchronized (SpiClaim.class) {
      if (OWNERS.remove(device.controller(), bus) && OWNERS.isEmpty()) {
        // While JNA caches any memory or has a library open, it runs a thread that would pin this
        // bundle's class loader after an update. This copy of JNA serves nothing but SPI.
        Memory.disposeAll();
      }
    }
  }

  /** Pi4J adds its mode to the device's last one, and so could never go from 3 to 0. */
  private static void setMode(Path path, int mode) throws IOException {
    try {
      LinuxLibC libc = LinuxLibC.INSTANCE;
      int descriptor = libc.open(path.toString(), LinuxLibC.O_RDWR);
      int result = libc.ioctl(descriptor, SPI_IOC_WR_MODE32, new IntByReference(mode));
      libc.close(descriptor);
      // All three functions are bound now and the JVM keeps libc loaded, so the handle can go.
      ((Library.Handler) Proxy.getInvocationHandler(libc)).getNativeLibrary().close();
      if (result != 0) {
        throw new IOException(
            path + " refuses SPI mode " + mode + "; try the other clock.idle, or use spi = 0.0");
      }
    } catch (LinkageError e) {
      throw DeviceFiles.nativeCodeFails("JNA", "jna.tmpdir", e);
    }
  }
}
