package org.faceplate.lines.linux;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.faceplate.spi.gpio.DeviceFiles;
import org.faceplate.spi.gpio.PinRequest;
import org.faceplate.spi.settings.Refusal;

/** An open GPIO chip. The lines taken from it outlive its descriptor. */
record GpioChip(Kernel kernel, int descriptor, Path path, String label, int lineCount)
    implements AutoCloseable {

  /** Opens a chip by its path, by its name in a folder such as {@code /dev}, or by its label. */
  static GpioChip find(Kernel kernel, Path devices, String wanted) throws IOException {
    boolean isFile = wanted.startsWith("/") || wanted.matches("gpiochip\\d+");
    return isFile ? open(kernel, devices.resolve(wanted)) : labelled(kernel, devices, wanted);
  }

  /** Throws unless a line exists and nobody has it, without touching it. */
  void requireFree(PinRequest request) throws IOException {
    if (request.line() >= lineCount) {
      throw request.missing(toString());
    }
    ByteBuffer info = Struct.allocate(Uapi.LINE_INFO_SIZE);
    info.putInt(Uapi.LINE_INFO_OFFSET, request.line());
    try {
      kernel.ioctl(descriptor, Uapi.GET_LINE_INFO, info);
    } catch (Kernel.Failure e) {
      throw e.errno == Uapi.EINVAL
          ? new IOException(this + " lacks version 2 of the GPIO API; use Linux 5.10 or later", e)
          : refused(e);
    }
    if ((info.getLong(Uapi.LINE_INFO_FLAGS) & Uapi.FLAG_USED) != 0) {
      throw request.busy(toString(), Struct.name(info, Uapi.LINE_INFO_CONSUMER));
    }
  }

  /** Returns the error for a request that failed although its lines looked free. */
  IOException refused(Kernel.Failure cause) {
    return new IOException(
        this
            + " refuses the lines ("
            + cause.getMessage()
            + "); look in dmesg, and see that no other function of the board has these pins",
        cause);
  }

  @Override
  public void close() {
    kernel.close(descriptor);
  }

  @Override
  public String toString() {
    return path + " [" + label + "]";
  }

  private static GpioChip labelled(Kernel kernel, Path devices, String label) throws IOException {
    List<GpioChip> seen = new ArrayList<>();
    List<IOException> unseen = new ArrayList<>();
    for (Path path : DeviceFiles.gpioChips(devices)) {
      try (GpioChip chip = open(kernel, path)) {
        seen.add(chip);
      } catch (IOException e) {
        unseen.add(e);
      }
    }
    List<GpioChip> matches = seen.stream().filter(chip -> chip.label.equals(label)).toList();
    if (matches.size() == 1) {
      return open(kernel, matches.get(0).path);
    }
    if (matches.size() > 1) {
      throw new IOException(
          "several GPIO chips have that label: " + list(matches) + "; give gpiochip a path");
    }
    // A chip that cannot be opened may well be the one.
    throw unseen.isEmpty()
        ? new IOException(
            "no GPIO chip has the label "
                + Refusal.quote(label)
                + "; plug it in, or set gpiochip to one of "
                + list(seen))
        : unseen.get(0);
  }

  private static GpioChip open(Kernel kernel, Path path) throws IOException {
    int descriptor;
    try {
      descriptor = kernel.open(path);
    } catch (Kernel.Failure e) {
      throw switch (e.errno) {
        case Uapi.EACCES, Uapi.EPERM -> DeviceFiles.denied(path, "gpio");
        case Uapi.ENOENT ->
            new IOException(
                path + " does not exist; set gpiochip to a path or a label that gpiodetect lists",
                e);
        default -> notAChip(path, e);
      };
    }
    ByteBuffer info = Struct.allocate(Uapi.CHIP_INFO_SIZE);
    try {
      kernel.ioctl(descriptor, Uapi.GET_CHIP_INFO, info);
    } catch (Kernel.Failure e) {
      kernel.close(descriptor);
      throw notAChip(path, e);
    }
    String label = Struct.name(info, Uapi.CHIP_INFO_LABEL);
    return new GpioChip(kernel, descriptor, path, label, info.getInt(Uapi.CHIP_INFO_LINES));
  }

  private static IOException notAChip(Path path, Kernel.Failure cause) {
    return new IOException(
        path + " is not a GPIO chip (" + cause.getMessage() + "); name one that gpiodetect lists",
        cause);
  }

  private static String list(List<GpioChip> chips) {
    return chips.stream().map(GpioChip::toString).collect(joining(", "));
  }
}
