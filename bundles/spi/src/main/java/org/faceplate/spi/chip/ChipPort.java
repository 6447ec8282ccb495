package org.faceplate.spi.chip;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.faceplate.api.ccb.Wiring;

/**
 * Takes down what a writer wants sent. Faceplate sends it once the writer has returned, so a writer
 * that throws or hangs never holds the bus or leaves half a picture. A unit test can read it.
 */
public final class ChipPort {
  private static final int MOST_STEPS = 4096;
  private static final int LONGEST_PAYLOAD = 512;
  private static final long LONGEST_REST_NANOS = 100_000_000;

  /** One thing to do on the bus. */
  public sealed interface Step {}

  /**
   * A transfer to the chip's address.
   *
   * @param payload the bytes in hexadecimal, in the order sent
   * @param unbroken true if no key read may come between the last transfer and this one
   */
  public record Send(String payload, boolean unbroken) implements Step {
    /** Returns the payload's bytes. */
    public byte[] bytes() {
      return HEX.parseHex(payload);
    }
  }

  /** A time for which the chip is left alone after the last transfer. */
  public record Rest(long nanos) implements Step {}

  /** The rise of INH or RES. */
  public record Release(Wiring.Control line) implements Step {}

  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  private final List<Step> steps = new ArrayList<>();

  /** Creates one with no steps. */
  public ChipPort() {}

  /** Sends a transfer of up to 512 bytes, after any key read that is waiting. */
  public void send(byte[] payload) {
    send(payload, false);
  }

  private void send(byte[] payload, boolean unbroken) {
    require(
        payload.length <= LONGEST_PAYLOAD, "a transfer of more than " + LONGEST_PAYLOAD + " bytes");
    add(new Send(HEX.formatHex(payload), unbroken));
  }

  /** Sends a transfer that must follow the last one with nothing between. */
  public void sendUnbroken(byte[] payload) {
    send(payload, true);
  }

  /** Leaves the chip alone for this long after the last transfer, up to 100 ms. */
  public void rest(long nanos) {
    require(nanos >= 0 && nanos <= LONGEST_REST_NANOS, "a rest that is not from 0 to 100 ms");
    add(new Rest(nanos));
  }

  /** Raises INH or RES, if the bus has it. */
  public void release(Wiring.Control line) {
    add(new Release(requireNonNull(line)));
  }

  /** Returns what has been taken down, in order. */
  public List<Step> steps() {
    return List.copyOf(steps);
  }

  /** Returns the transfers alone, as in {@code 70 55 80}. */
  public List<String> payloads() {
    return steps.stream()
        .filter(Send.class::isInstance)
        .map(step -> ((Send) step).payload())
        .toList();
  }

  private void add(Step step) {
    require(steps.size() < MOST_STEPS, "more than " + MOST_STEPS + " steps for one picture");
    steps.add(step);
  }

  private static void require(boolean good, String fault) {
    if (!good) {
      throw new IllegalArgumentException(fault + " would keep other chips off the bus");
    }
  }
}
