package org.faceplate.simulator.chip;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.Glyph;
import org.faceplate.spi.chip.Matrix;
import org.faceplate.spi.chip.SegmentPosition;
import org.faceplate.spi.layout.Bits;
import org.faceplate.spi.model.ChipModel;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.model.KeyScanner;
import org.faceplate.spi.model.ModelOutputs;
import org.faceplate.spi.settings.Refusal;

/** The LC75817. */
final class Lc75817Model extends ChipModel {
  private static final Set<Integer> DRAWN_BY_ITSELF = Lc75817Memory.romCodePoints();
  private static final int DCRAM_WRITE = 0xA;
  private static final int ADRAM_WRITE = 0x6;

  /** The length in bits of each instruction, by the high nibble of its last byte. */
  private static final Map<Integer, Integer> LENGTHS =
      Map.of(
          0x8,
          8,
          0x4,
          24,
          0xC,
          8,
          0x2,
          16,
          DCRAM_WRITE,
          24,
          ADRAM_WRITE,
          24,
          0xE,
          64,
          0x1,
          16,
          0x9,
          16,
          0x5,
          8);

  private static final Set<Integer> WORK_IN_SLEEP = Set.of(0x4, 0x1, 0x9, 0x5);
  private static final Set<Integer> TAKE_TIME = Set.of(0xC, 0x2, DCRAM_WRITE, ADRAM_WRITE, 0xE);

  private final Lc75817Memory memory = new Lc75817Memory();
  private final long executionNanos;

  private int rows;
  private int digits;
  private boolean characters;
  private boolean accessories;
  private boolean segmentsOff;
  private boolean asleep;
  private String drive = "";
  private int keyRows;
  private boolean scanEnabled;
  private int ports;

  /** The opcode of the increment run that is open, or 0. */
  private int run;

  private int runAddress;
  private long busySince;
  private boolean busy;

  Lc75817Model(ChipSpec spec) throws Refusal {
    super(spec, 0x42, 160, KeyScanner.of(spec, 4800, 150, 300, 600));
    if (spec.layout().isPresent()) {
      throw new Refusal("the lc75817 takes instructions and has no layout; leave layout out");
    }
    executionNanos = 27_000L * 300 / spec.oscillatorKhz().orElse(300);
  }

  @Override
  public void powerOn(long now) {
    memory.fill(0xFF, 0x1F, -1);
    rows = 7;
    displayControl(0);
    drive = "1.00";
    keyRows = 0;
    scanEnabled = false;
    ports = 0;
    run = 0;
    controlKeys(now);
  }

  @Override
  public void assumeRunning() {
    memory.fill(' ', 0, 0);
    displayControl(0x03_0FFF);
  }

  @Override
  public void corrupt(Random random) {
    Arrays.setAll(memory.dcram, i -> memory.dcram[i] ^ (1 << random.nextInt(8)));
    Arrays.setAll(memory.adram, i -> memory.adram[i] ^ (1 << random.nextInt(5)));
    Arrays.setAll(memory.cgram, i -> memory.cgram[i] ^ (1L << random.nextInt(35)));
  }

  @Override
  public boolean endsPicture() {
    return false;
  }

  @Override
  protected void transferBegins(int to, long now) {
    if (to == address() && busy && now - busySince < executionNanos) {
      violated(
          "an instruction " + (now - busySince) + " ns after one that takes " + executionNanos);
    }
    if (to == KEY_ADDRESS && run != 0) {
      violated("a key read in the middle of an increment run");
    }
  }

  @Override
  protected void latch(byte[] payload, int bits, long now) {
    if (bits == 0 || bits % 8 != 0) {
      violated("an instruction of " + bits + " bits");
      return;
    }
    long word = Bits.toLong(payload);
    int opcode = (payload[payload.length - 1] >> 4) & 0xF;
    busySince = now;
    busy = run != 0 || TAKE_TIME.contains(opcode);
    if (run != 0 && (bits == 8 || (bits == 16 && opcode == run))) {
      store(run, ++runAddress, (int) word & 0xFF);
      run = bits == 8 ? run : 0;
    } else if (bits == 16 && (opcode == DCRAM_WRITE || opcode == ADRAM_WRITE)) {
      // The end of a run that is not open: what the chip does is not stated, so the model does
      // nothing.
      busy = false;
    } else if (run != 0) {
      violated("an instruction in the middle of an increment run");
    } else if (LENGTHS.getOrDefault(opcode, 0) != bits) {
      violated(String.format("%d bits that end in %XH are no instruction", bits, opcode));
    } else if (asleep && !WORK_IN_SLEEP.contains(opcode)) {
      violated(String.format("instruction %XH does not work in sleep", opcode));
    } else {
      execute(opcode, word);
    }
  }

  @Override
  protected void controlKeys(long now) {
    keys().orElseThrow().control(scanEnabled && !isLow(Wiring.Control.INH), keyRows, asleep, now);
  }

  @Override
  public ModelOutputs shown() {
    String dark = dark();
    int width = rows == 9 ? 11 : 12;
    IntPredicate shows = digit -> dark.isEmpty() && (digits & (1 << digit)) != 0;
    List<Glyph> marks =
        IntStream.range(0, width)
            .mapToObj(
                digit ->
                    characters && shows.test(digit) ? memory.character(digit, rows) : Glyph.BLANK)
            .toList();
    List<Integer> pins =
        IntStream.rangeClosed(1, rows == 9 ? 59 : 60)
            .filter(pin -> accessories && shows.test((pin - 1) / 5) && memory.accessory(pin))
            .boxed()
            .toList();
    Set<Integer> high =
        IntStream.rangeClosed(1, 4)
            .filter(port -> !isLow(Wiring.Control.INH) && (ports & (1 << (port - 1))) != 0)
            .boxed()
            .collect(toSet());
    return new ModelOutputs(
        new Frame(
            pins.stream()
                .map(pin -> new SegmentPosition(pin, SegmentPosition.ACCESSORY))
                .collect(toSet()),
            marks,
            high),
        pins,
        dark,
        Optional.of(new Matrix(width, rows, DRAWN_BY_ITSELF)),
        Map.of(
            "matrix",
            "5x" + rows,
            "drive",
            drive,
            "key.rows",
            String.valueOf(Integer.bitCount(keyRows))));
  }

  private void execute(int opcode, long word) {
    int first = (int) word & 0xFF;
    int second = (int) (word >> 8) & 0xFF;
    switch (opcode) {
      case 0x8 -> rows = 7 + within("display technique", first & 3, 2);
      case 0x4 -> {
        displayControl((int) word);
        busy = asleep;
      }
      case 0xC -> {
        int step = (first & 4) == 0 ? 1 : -1;
        memory.dcramAddress =
            Math.floorMod(memory.dcramAddress + ((first & 1) == 0 ? 0 : step), 48);
        memory.adramAddress =
            Math.floorMod(memory.adramAddress + ((first & 2) == 0 ? 0 : step), 12);
      }
      case 0x2 -> {
        memory.dcramAddress = within("DCRAM address", first & 0x3F, 0x2F);
        memory.adramAddress = within("ADRAM address", second & 0xF, 0xB);
      }
      case DCRAM_WRITE, ADRAM_WRITE -> {
        runAddress = second & (opcode == DCRAM_WRITE ? 0x3F : 0xF);
        store(opcode, runAddress, first);
        run = (word & 0x1_0000) == 0 ? 0 : opcode;
      }
      case 0xE ->
          memory.cgram[within("CGRAM address", (int) (word >> 48) & 0xFF, 0xF)] =
              word & ((1L << 45) - 1);
      case 0x1 ->
          drive =
              (second & 1) == 0 ? "1.00" : "0." + (94 - 3 * within("contrast", first & 0xF, 10));
      case 0x9 -> {
        keyRows = first & KeyScanner.ALL_ROWS;
        scanEnabled = true;
      }
      default -> ports = first & 0xF;
    }
  }

  private void displayControl(int word) {
    digits = word & 0xFFF;
    characters = (word & 0x1_0000) != 0;
    accessories = (word & 0x2_0000) != 0;
    segmentsOff = (word & 0x4_0000) != 0;
    asleep = (word & 0x8_0000) != 0;
  }

  private void store(int opcode, int address, int value) {
    if (opcode == DCRAM_WRITE) {
      memory.dcram[within("DCRAM address", address, 0x2F)] = value;
    } else {
      memory.adram[within("ADRAM address", address, 0xB)] = value & 0x1F;
    }
  }

  private int within(String what, int value, int highest) {
    if (value > highest) {
      violated(String.format("%s %XH is not defined", what, value));
    }
    return Math.min(value, highest);
  }

  private String dark() {
    if (isLow(Wiring.Control.INH)) {
      return "INH is low";
    }
    if (asleep || segmentsOff) {
      return asleep ? "asleep" : "segments off";
    }
    return characters || accessories ? "" : "display off";
  }
}
