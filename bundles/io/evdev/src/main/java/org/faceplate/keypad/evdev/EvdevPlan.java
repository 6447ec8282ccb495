package org.faceplate.keypad.evdev;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.faceplate.api.keys.Keypad;
import org.faceplate.spi.gpio.DeviceFiles;
import org.faceplate.spi.keypad.KeySink;
import org.faceplate.spi.keypad.KeypadPlan;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;

/**
 * One input device, which is looked for anew at each opening because its number may move.
 *
 * @param names the key for each of the kernel's codes that counts
 * @param knob the keys for a step back and a step forward, or none
 */
record EvdevPlan(String input, Map<Integer, String> names, List<String> knob, int axis)
    implements KeypadPlan {
  private record Found(Path file, String name, String place) {}

  @Override
  public List<Keypad.Key> keys() {
    List<String> all = Stream.concat(names.values().stream(), knob.stream()).distinct().toList();
    return all.stream().map(name -> new Keypad.Key(name, 1, all.indexOf(name) + 1)).toList();
  }

  @Override
  public boolean reportsOnlyChanges() {
    return true;
  }

  @Override
  public String describe() {
    return "input device "
        + Refusal.quote(input)
        + ": "
        + keys().stream().map(Keypad.Key::name).collect(joining(" "));
  }

  @Override
  public AutoCloseable open(KeySink sink) throws IOException {
    Path file = find(Path.of("/sys/class/input"), Path.of("/dev/input"));
    try {
      return new EventReader(
              FileChannel.open(file),
              Integer.getInteger("sun.arch.data.model", 64) / 8,
              new EventDecoder(this, sink),
              sink)
          .start();
    } catch (AccessDeniedException e) {
      throw DeviceFiles.denied(file, "input");
    } catch (NoSuchFileException e) {
      throw new IOException(file + " does not exist; in a container, pass the device in", e);
    }
  }

  Path find(Path sysfs, Path devices) throws IOException {
    List<Found> all = List.of();
    if (Files.isDirectory(sysfs)) {
      try (Stream<Path> entries = Files.list(sysfs)) {
        all =
            entries
                .filter(entry -> String.valueOf(entry.getFileName()).matches("event[0-9]+"))
                .sorted()
                .map(
                    entry ->
                        new Found(
                            devices.resolve(String.valueOf(entry.getFileName())),
                            text(entry.resolve("device/name")),
                            text(entry.resolve("device/phys"))))
                .toList();
      }
    }
    List<Found> matches =
        all.stream()
            .filter(
                found -> input.equals(found.name) || input.equals(found.name + "@" + found.place))
            .toList();
    if (matches.size() > 1) {
      throw new IOException(
          "several input devices have that name; set input to "
              + Settings.alternatives(
                  matches.stream().map(found -> found.name + "@" + found.place).toList()));
    }
    if (matches.isEmpty()) {
      throw new IOException(
          "no input device is called "
              + Refusal.quote(input)
              + "; plug it in, or "
              + (all.isEmpty()
                  ? "load its driver and evdev"
                  : "set input to "
                      + Settings.alternatives(
                          all.stream().map(found -> Refusal.quote(found.name)).toList())));
    }
    return matches.get(0).file;
  }

  /** A device may be unplugged while it is looked at, and then has no name. */
  private static String text(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8).strip();
    } catch (IOException e) {
      return "";
    }
  }
}
