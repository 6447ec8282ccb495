package example.lines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.faceplate.spi.gpio.Pin;
import org.faceplate.spi.gpio.PinBank;
import org.faceplate.spi.gpio.PinMap;
import org.faceplate.spi.gpio.PinRequest;

/** Moves each pin by writing to its file. */
final class SysfsBank implements PinBank {
  private final Map<Pin, Path> values = new EnumMap<>(Pin.class);

  SysfsBank(Path folder, PinMap pins) throws IOException {
    for (PinRequest request : pins.requests()) {
      Path line = folder.resolve("gpio" + request.line());
      if (!Files.isDirectory(line)) {
        throw new IOException(
            line + " is missing; write " + request.line() + " to " + folder.resolve("export"));
      }
      String level = request.restsHigh() ? "high" : "low";
      Files.writeString(
          line.resolve("direction"), request.mode() == PinRequest.Mode.INPUT ? "in" : level);
      values.put(request.pin(), line.resolve("value"));
    }
  }

  @Override
  public void write(int pins, int high) throws IOException {
    for (Map.Entry<Pin, Path> value : values.entrySet()) {
      int bit = value.getKey().bit();
      if ((pins & bit) != 0) {
        Files.writeString(value.getValue(), (high & bit) == 0 ? "0" : "1");
      }
    }
  }

  @Override
  public boolean readDataOut() throws IOException {
    return Files.readString(values.get(Pin.DO)).startsWith("1");
  }

  @Override
  public Optional<Edges> edges() {
    return Optional.empty();
  }

  @Override
  public void close() {}
}
