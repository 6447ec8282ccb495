package org.faceplate.operator.plan;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/** Reads one level of the section {@code access}. No fault quotes a PIN. */
final class AccessReader {
  private static final Duration SECOND = Duration.ofSeconds(1);
  private static final Duration DAY = Duration.ofDays(1);

  private static final Setting<String> PIN = Setting.secret("pin", "The PIN: 1 to 12 digits.");
  private static final Setting<Path> PIN_FILE =
      Setting.file("pin.file", "A file that holds the PIN.");
  private static final Setting<Duration> TIMEOUT =
      Setting.duration("timeout", SECOND, DAY, "How long the PIN holds.")
          .orElse(Duration.ofMinutes(2));
  private static final Setting<Integer> TRIES =
      Setting.integer("tries", 1, 100, "How many wrong PINs in a row lock the entry.").orElse(5);
  private static final Setting<Duration> LOCKOUT =
      Setting.duration("lockout", SECOND, DAY, "How long it is locked.")
          .orElse(Duration.ofMinutes(1));

  private AccessReader() {}

  private static boolean mayBeAPin(Node member) {
    return member.key().matches("(?s).*[0-9].*")
        || (member.key().equals(PIN_FILE.key()) && member.text().orElse("").matches("[0-9]+"));
  }

  static Optional<AccessLevel> read(Node node) {
    if (!node.isMap()) {
      node.refuse("a level of access needs its keys; write it as service: {pin.file: service.pin}");
      return Optional.empty();
    }
    // The usual faults would quote these slips, and with them the PIN.
    if (node.members().stream().anyMatch(AccessReader::mayBeAPin)) {
      node.refuse(
          node.key()
              + " has digits where a name belongs; write a PIN as pin: 1234, with the space");
      return Optional.empty();
    }
    Settings settings = node.settings(List.of(PIN, PIN_FILE, TIMEOUT, TRIES, LOCKOUT));
    boolean inFile = settings.text(PIN_FILE).isPresent();
    if (inFile == settings.text(PIN).isPresent()) {
      node.refuse(node.key() + " has either pin or pin.file; give one of them");
      return Optional.empty();
    }
    Optional<String> pin =
        (inFile
                ? settings.textFile(PIN_FILE).map(named -> named.file().text())
                : settings.find(PIN))
            .map(String::strip);
    if (pin.isPresent() && !pin.get().matches("[0-9]{1,12}")) {
      settings.refuse(
          inFile ? PIN_FILE : PIN,
          inFile
              ? "names a file that holds no PIN; put 1 to 12 digits into it, and nothing else"
              : "cannot be typed on a panel; use 1 to 12 digits");
      return Optional.empty();
    }
    return pin.map(
        digits ->
            new AccessLevel(
                node.key(),
                digits,
                settings.get(TIMEOUT),
                settings.get(TRIES),
                settings.get(LOCKOUT)));
  }
}
