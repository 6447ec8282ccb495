package org.faceplate.it.kernel;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.LiveGateway;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The packaged gateway in the guest, run by a user who is not root. All tests share it because it
 * is slow to start, and each must end with every line and descriptor given back.
 */
final class Board implements BeforeEachCallback, AfterEachCallback {
  /** What the factory head unit sent for the picture of {@link #showHeadUnit}. */
  static final List<String> HEAD_UNIT_FRAME =
      List.of(
          "42 > 00 00 00 D0 DD 02 00", "42 > 70 55 00 00 00 00 80", "42 > 06 04 0B 00 00 00 40");

  private static final Pattern HELD = Pattern.compile("\\|(faceplate-\\S+)");

  private Guest guest;

  @Override
  public void beforeEach(ExtensionContext context) {
    guest =
        context
            .getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .getOrComputeIfAbsent(Guest.class, unused -> boot(), Guest.class);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    run("rm -f /config/*.cfg; chmod 666 /dev/gpiochip* /dev/spidev*");
    until("hmi:list", "nothing is configured");
    eventually(this::assertNothingIsHeld);
  }

  List<String> run(String line) {
    return guest.run(line);
  }

  List<String> type(String command) {
    return run("gogo '" + command + "'");
  }

  KernelTrace trace(Runnable work) {
    return guest.trace(work);
  }

  /** Writes a configuration file, whose keys are given as {@code a=1 b=2}. */
  void configure(String file, String keys) {
    run("printf '%s\\n' " + keys + " >/tmp/new && mv /tmp/new /config/" + file + ".cfg");
  }

  /** Waits until the line of {@code hmi:list} for a bus or a device is as given. */
  void awaitState(String name, String state, String... words) {
    eventually(
        () ->
            assertThat(type("hmi:list"))
                .anySatisfy(
                    line ->
                        assertThat(line)
                            .matches("\\w+ +" + name + " +" + state + " .*")
                            .matches(
                                text -> Stream.of(words).allMatch(text::contains),
                                String.join(" and ", words))));
  }

  void awaitPicture(String device) {
    awaitState(device, "ONLINE", "its picture is sent");
  }

  void until(String command, String text) {
    eventually(() -> assertThat(type(command)).anyMatch(line -> line.contains(text)));
  }

  void eventually(ThrowingRunnable assertion) {
    Awaitility.await()
        .atMost(Duration.ofMinutes(2))
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(200))
        .pollInSameThread()
        .untilAsserted(assertion);
  }

  /** Puts the guest's keypad on some wires, with its DO on a line as well as on the sampled one. */
  void plugKeypad(Wires wires, int dataOut) {
    run(
        String.format(
            "echo %d,%d,%d,%d,%d >/sys/module/keypad/parameters/pins",
            wires.ce(), wires.cl(), wires.di(), dataOut, wires.sampled()));
  }

  /** Makes one key request for a key, counted from KD1. */
  void tap(int key) {
    run("echo " + (1 << (key - 1)) + " >/sys/module/keypad/parameters/keys");
  }

  /** Brings up bus {@code main} with the LC75853 {@code front} of the real head unit. */
  void showHeadUnit(Lines lines, boolean clockRestsHigh) {
    plugKeypad(lines.wires, 23);
    configure(lines.file("main"), lines.keys + " clock.idle=" + (clockRestsHigh ? "high" : "low"));
    configure(
        "faceplate.lc75854-front",
        "bus=main chip=lc75853 refresh.ms=0 panel=/faceplate/examples/panels/head-unit-7x7.csv");
    awaitPicture("front");
    type("hmi:text front \"   87.9\"");
    type("hmi:text front \" 1\" channel");
    for (String icon : List.of("FM", "CH", "BAND_101", "BAND_102")) {
      type("hmi:icon front " + icon + " on");
    }
  }

  /** Returns the kernel's name for the owner of each line that the gateway has. */
  List<String> heldLines() {
    return run("held_lines").stream()
        .map(HELD::matcher)
        .filter(Matcher::find)
        .map(held -> held.group(1))
        .toList();
  }

  void assertNothingIsHeld() {
    assertThat(heldLines()).isEmpty();
    assertThat(run("open_files")).noneMatch(file -> file.matches(".*(gpio|spidev|eventfd).*"));
    assertThat(run("threads")).noneMatch(name -> name.startsWith("faceplate-edges"));
  }

  /** Returns the framework's number for a back end's bundle. */
  String bundleOf(Lines lines) {
    return LiveGateway.bundleId(type("lb -s"), "org.faceplate.lines." + lines.backEnd);
  }

  private static Guest boot() {
    try {
      Path share = Checkout.path("integration-tests/kernel/target/share");
      Guest guest = new Guest(share);
      Files.copy(
          Checkout.path("features/felix/target/faceplate.tar.gz"),
          share.resolve("faceplate.tar.gz"),
          REPLACE_EXISTING);
      guest.run("tar -xzf /share/faceplate.tar.gz -C /");
      guest.run("insmod /modules/keypad.ko && insmod /modules/spi-header.ko");
      guest.run("chmod 666 /dev/gpiochip* /dev/spidev* && start_gateway visitor && gogo hmi:await");
      return guest;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
