package org.faceplate.simulator.decode;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.faceplate.api.ccb.Transfer;
import org.faceplate.panel.internal.GlassText;
import org.faceplate.panel.internal.Panel;
import org.faceplate.simulator.ModelGlass;
import org.faceplate.simulator.SimulatedChip;
import org.faceplate.spi.layout.Bits;
import org.faceplate.spi.model.ChipModel;
import org.faceplate.spi.model.Receiver;
import org.faceplate.spi.settings.Refusal;

/**
 * Tells what a capture did to one chip: its transfers, or each change of its glass and each key.
 */
public final class CaptureDecoder {
  /** The datasheets want one picture's transfers within this time. */
  private static final long PICTURE_NANOS = MILLISECONDS.toNanos(30);

  /** A pause this long ends a picture, even one of which only some transfers were sent. */
  private static final long PAUSE_NANOS = MILLISECONDS.toNanos(5);

  /**
   * How many transfers a capture had.
   *
   * @param writes those to the chip
   * @param reads those of its keys
   * @param others those to other addresses
   * @param misfits the writes that broke one of the chip's rules, timing apart
   */
  public record Totals(long writes, long reads, long others, long misfits) {}

  private final ChipModel chip;
  private final Panel panel;
  private final boolean raw;
  private final Consumer<String> out;
  private final Receiver sniffer = new Receiver(new Sniffer(), 0);

  private final Traffic traffic = new Traffic();
  private boolean hasDataOut;
  private boolean clock;
  private boolean reading;
  private boolean clockRestsHigh;
  private long writes;
  private long reads;
  private long others;
  private long misfits;
  private boolean unprinted;
  private long firstWrite;
  private long lastWrite;
  private List<String> printed = List.of();

  /** Creates a decoder that prints lines: transfers if {@code raw}, and else glass and keys. */
  public CaptureDecoder(SimulatedChip simulated, Panel panel, boolean raw, Consumer<String> out)
      throws Refusal {
    this.chip = simulated.powerOn();
    this.panel = panel;
    this.raw = raw;
    this.out = out;
    chip.assumeRunning();
  }

  /** Decodes a Value Change Dump, with the names of any signals that do not have usual ones. */
  public Totals decode(String source, Reader vcd, Map<Probe, String> names)
      throws IOException, Refusal {
    return decode(new VcdReader(new VcdWords(source, vcd), names));
  }

  /** Returns the writes that it has seen, to any address. */
  public Traffic traffic() {
    return traffic;
  }

  /** Decodes a capture. */
  public Totals decode(Capture capture) throws IOException, Refusal {
    hasDataOut = capture.hasDataOut();
    capture.play(this::levels);
    printGlass();
    return new Totals(writes, reads, others, misfits);
  }

  private void levels(long nanos, boolean ce, boolean cl, boolean di, boolean dataOut) {
    clock = cl;
    chip.pins(nanos, ce, cl, di, di);
    sniffer.pins(nanos, ce, cl, di, (reading && hasDataOut) ? dataOut : di);
  }

  private void printGlass() {
    List<String> lines = unprinted ? GlassText.lines(ModelGlass.of(chip.shown(), panel)) : printed;
    unprinted = false;
    if (!lines.equals(printed)) {
      printed = lines;
      printTime(lastWrite);
      lines.forEach(out);
    }
  }

  private void printKeys(byte[] payload, long now) {
    printGlass();
    long bits = Bits.toLong(payload) >> (clockRestsHigh ? 0 : 1);
    printTime(now);
    out.accept(
        ("keys: "
                + IntStream.rangeClosed(1, 30)
                    .filter(key -> ((bits >> (key - 1)) & 1) != 0)
                    .mapToObj(key -> panel.key(key).name())
                    .collect(joining(" ")))
            .strip());
  }

  private void printTime(long nanos) {
    out.accept(String.format(Locale.ROOT, "at %.6f s", nanos / 1e9));
  }

  private final class Sniffer implements Receiver.Listener {
    @Override
    public void selected(int address, long now) {
      reading = address == ChipModel.KEY_ADDRESS;
      clockRestsHigh = clock;
      if (unprinted && (now - lastWrite > PAUSE_NANOS || now - firstWrite > PICTURE_NANOS)) {
        printGlass();
      }
    }

    @Override
    public void latched(int address, byte[] payload, int bits, long now) {
      boolean read = reading;
      reading = false;
      if (bits < 8) {
        return;
      }
      byte[] whole = Arrays.copyOf(payload, bits / 8);
      traffic.add(address, whole);
      if (raw) {
        out.accept(Transfer.of(0, address, read, whole).toString());
      }
      if (read && chip.keys().isPresent()) {
        reads++;
        if (!raw) {
          printKeys(whole, now);
        }
      } else if (address == chip.address()) {
        written(now);
      } else {
        others++;
      }
    }

    /** Lines wander while power rises, and a capture's sample rate says little about 160 ns. */
    @Override
    public void violated(String rule) {}

    private void written(long now) {
      writes++;
      misfits += chip.tookLastWrite() ? 0 : 1;
      firstWrite = unprinted ? firstWrite : now;
      lastWrite = now;
      unprinted = !raw;
      if (chip.endsPicture()) {
        printGlass();
      }
    }
  }
}
