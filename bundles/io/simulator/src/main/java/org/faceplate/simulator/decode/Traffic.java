package org.faceplate.simulator.decode;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faceplate.api.ccb.Transfer;
import org.faceplate.simulator.ChipModels;
import org.faceplate.simulator.SimulatedChip;
import org.faceplate.spi.layout.Bits;
import org.faceplate.spi.model.ChipModel;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.model.Receiver;
import org.faceplate.spi.settings.Refusal;

/** The first writes of a capture to each address, and the chips that would take them. */
public final class Traffic {
  private static final int KEPT_FOR_AN_ADDRESS = 256;
  private static final int LONGEST_PAYLOAD = 128;

  /** A capture may begin in the middle of a transfer, and lines wander while power rises. */
  private static final double SHARE_THAT_FITS = 0.9;

  private static final long HALF_CLOCK_NANOS = 1_000;
  private static final long GAP_NANOS = 1_000_000;

  /** A chip that takes the writes to its address. It is whole if it got its last transfer too. */
  private record Fit(SimulatedChip chip, int address, int taken, boolean whole) {}

  private final Map<Integer, List<byte[]>> writes = new TreeMap<>();

  /** The bits of the first write to each address that was not whole bytes. */
  private final Map<Integer, Integer> oddLengths = new TreeMap<>();

  /** Listens to a whole capture, and tells an observer of each transfer. */
  public static Traffic of(Capture capture, Consumer<Transfer> observer)
      throws IOException, Refusal {
    Traffic traffic = new Traffic();
    boolean[] reading = {false};
    Receiver receiver =
        new Receiver(
            new Receiver.Listener() {
              @Override
              public void selected(int address, long now) {
                reading[0] = address == ChipModel.KEY_ADDRESS;
              }

              @Override
              public void latched(int address, byte[] payload, int bits, long now) {
                if (bits >= 8) {
                  byte[] whole = Arrays.copyOf(payload, bits / 8);
                  traffic.add(address, whole);
                  if (bits % 8 != 0) {
                    traffic.oddLengths.putIfAbsent(address, bits);
                  }
                  observer.accept(Transfer.of(0, address, reading[0], whole));
                }
                reading[0] = false;
              }

              @Override
              public void violated(String rule) {}
            },
            0);
    capture.play(
        (nanos, ce, cl, di, dataOut) ->
            receiver.pins(nanos, ce, cl, di, (reading[0] && capture.hasDataOut()) ? dataOut : di));
    return traffic;
  }

  void add(int address, byte[] payload) {
    if (address != ChipModel.KEY_ADDRESS && payload.length <= LONGEST_PAYLOAD) {
      List<byte[]> kept = writes.computeIfAbsent(address, unused -> new ArrayList<>());
      if (kept.size() < KEPT_FOR_AN_ADDRESS) {
        kept.add(payload);
      }
    }
  }

  /** Returns the addresses that were written to, the busiest first. */
  public List<Integer> addresses() {
    return writes.keySet().stream()
        .sorted(Comparator.comparing(address -> -payloads(address).size()))
        .toList();
  }

  /** Returns a chip file to start from for the chip at an address. */
  public List<String> draft(int address) {
    return Stream.concat(
            Stream.ofNullable(oddLengths.get(address))
                .map(
                    bits ->
                        "# Writes of "
                            + bits
                            + " bits were seen, which are not whole bytes. What follows leaves out"
                            + " the odd bits."),
            DraftChipFile.lines(address, payloads(address)).stream())
        .toList();
  }

  /**
   * Returns the chips that fit, by their address. The best address and its best chip come first.
   */
  public Map<Integer, List<SimulatedChip>> fitting(ChipModels models) {
    List<Fit> fits = models.names().stream().flatMap(name -> tryOn(models, name).stream()).toList();
    return fits.stream()
        // A longer relative takes every transfer of a shorter one, but never gets its own last.
        .filter(
            fit ->
                fit.whole
                    || fits.stream()
                        .noneMatch(other -> other.whole && other.address == fit.address))
        .sorted(Comparator.comparing(fit -> -fit.taken))
        .collect(
            Collectors.groupingBy(
                Fit::address,
                LinkedHashMap::new,
                Collectors.mapping(Fit::chip, Collectors.toList())));
  }

  private List<byte[]> payloads(int address) {
    return writes.getOrDefault(address, List.of());
  }

  private Optional<Fit> tryOn(ChipModels models, String name) {
    try {
      SimulatedChip chip = models.find(ChipSpec.plain(name));
      ChipModel model = chip.powerOn();
      model.assumeRunning();
      List<byte[]> payloads = payloads(model.address());
      int taken = 0;
      boolean whole = false;
      long now = 0;
      for (byte[] payload : payloads) {
        now = send(model, payload, now + GAP_NANOS);
        taken += model.tookLastWrite() ? 1 : 0;
        whole |= model.tookLastWrite() && model.endsPicture();
      }
      return taken > 0 && taken >= SHARE_THAT_FITS * payloads.size()
          ? Optional.of(new Fit(chip, model.address(), taken, whole))
          : Optional.empty();
    } catch (Refusal | RuntimeException e) {
      // A plug-in's model that fails fits nothing, and must not hide those that do.
      return Optional.empty();
    }
  }

  /** Plays a write with faultless timing, and returns the time at its end. */
  private static long send(ChipModel model, byte[] payload, long start) {
    long now = start;
    for (boolean selected : List.of(false, true)) {
      byte[] bytes = selected ? payload : new byte[] {(byte) model.address()};
      boolean bit = false;
      for (int i = 0; i < bytes.length * 8; i++) {
        bit = Bits.get(bytes, i);
        model.pins(now, selected, false, bit, bit);
        model.pins(now + HALF_CLOCK_NANOS, selected, true, bit, bit);
        now += 2 * HALF_CLOCK_NANOS;
      }
      model.pins(now, !selected, true, bit, bit);
      now += HALF_CLOCK_NANOS;
    }
    return now;
  }
}
