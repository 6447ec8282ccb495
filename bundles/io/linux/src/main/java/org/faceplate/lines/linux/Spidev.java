package org.faceplate.lines.linux;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.gpio.DeviceFiles;
import org.faceplate.spi.gpio.SpiDevice;
import org.faceplate.spi.gpio.SpiPort;

/** An SPI controller through the kernel's spidev. Its structure is the same on 32 and 64 bits. */
final class Spidev implements SpiPort {
  /** The most that spidev takes in one message, unless it was loaded with a larger buffer. */
  private static final int LONGEST_MESSAGE = 4096;

  /** The kernel lets many open a controller, but a chip would take another's clocks for its own. */
  private static final Map<Integer, String> OWNERS = new ConcurrentHashMap<>();

  private final Kernel kernel;
  private final SpiDevice device;
  private final ByteBuffer transfer = Struct.allocate(Uapi.SPI_TRANSFER_SIZE);
  private final ByteBuffer out = Struct.allocate(LONGEST_MESSAGE);
  private final ByteBuffer in = Struct.allocate(LONGEST_MESSAGE);
  private int descriptor = -1;
  private boolean closed;

  private Spidev(Kernel kernel, SpiDevice device) {
    this.kernel = kernel;
    this.device = device;
    transfer.putLong(Uapi.SPI_TRANSFER_TX_BUF, kernel.addressOf(out));
    transfer.putLong(Uapi.SPI_TRANSFER_RX_BUF, kernel.addressOf(in));
    transfer.put(Uapi.SPI_TRANSFER_BITS_PER_WORD, (byte) 8);
  }

  /** Opens a device in a folder such as {@code /dev}, while CE is low. It then owns the kernel. */
  static SpiPort open(Kernel kernel, Path devices, SpiDevice device, Wiring wiring)
      throws IOException {
    Path path = devices.resolve(String.valueOf(device.path().getFileName()));
    String owner = OWNERS.putIfAbsent(device.controller(), wiring.bus());
    if (owner != null) {
      kernel.close();
      throw new IOException(
          path
              + ": its controller is in use by bus "
              + owner
              + "; use another one, or set shared = true on both buses");
    }
    Spidev port = new Spidev(kernel, device);
    try {
      port.start(path, wiring);
      return port;
    } catch (IOException e) {
      port.close();
      throw e;
    }
  }

  @Override
  public void exchange(byte[] bytes, int khz) throws IOException {
    for (int at = 0; at < bytes.length; at += LONGEST_MESSAGE) {
      int length = Math.min(LONGEST_MESSAGE, bytes.length - at);
      out.put(0, bytes, at, length);
      transfer.putInt(Uapi.SPI_TRANSFER_LEN, length);
      transfer.putInt(Uapi.SPI_TRANSFER_SPEED_HZ, khz * 1000);
      try {
        kernel.ioctl(descriptor, Uapi.SPI_ONE_MESSAGE, transfer);
      } catch (Kernel.Failure e) {
        throw new IOException(
            device.path()
                + " fails a transfer at "
                + khz
                + " kHz ("
                + e.getMessage()
                + "); check clock.khz, and dmesg",
            e);
      }
      in.get(0, bytes, at, length);
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      if (descriptor >= 0) {
        kernel.close(descriptor);
      }
      kernel.close();
      OWNERS.remove(device.controller());
    }
  }

  private void start(Path path, Wiring wiring) throws IOException {
    try {
      descriptor = kernel.open(path);
    } catch (Kernel.Failure e) {
      throw e.errno == Uapi.EACCES || e.errno == Uapi.EPERM
          ? DeviceFiles.denied(path, "spi")
          : new IOException(
              path
                  + (e.errno == Uapi.ENOENT ? " does not exist" : ": " + e.getMessage())
                  + "; turn SPI on with a spidev in the board's device tree (on a Pi,"
                  + " dtparam=spi=on)",
              e);
    }
    int mode = SpiDevice.mode(wiring);
    try {
      kernel.ioctl(descriptor, Uapi.SPI_SET_MODE, Struct.allocate(Integer.BYTES).putInt(0, mode));
    } catch (Kernel.Failure e) {
      throw new IOException(
          path
              + " refuses SPI mode "
              + mode
              + " ("
              + e.getMessage()
              + "); try the other clock.idle",
          e);
    }
    // A controller brings CL to its resting level only with its first byte.
    exchange(new byte[1], wiring.clockKhz());
  }
}
