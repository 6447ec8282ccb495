package org.faceplate.driver.lc75817;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.chip.ChipPort;
import org.faceplate.spi.chip.ChipState;
import org.faceplate.spi.chip.ChipWriter;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.Glyph;

/**
 * Brings an LC75817 to a state with as few instructions as it can, and never through a dark frame.
 */
final class Lc75817Writer implements ChipWriter {
  private static final int DCRAM_CELLS = 48;
  private static final int PINS_A_DIGIT = 5;

  /** What the chip is known to be doing. */
  private enum Mode {
    UNKNOWN,
    AWAKE,
    ASLEEP
  }

  /** The instructions that set a register, and so need sending only when their bytes change. */
  private enum Register {
    TECHNIQUE,
    CONTRAST,
    DISPLAY,
    KEY_ROWS,
    PORTS
  }

  private final Lc75817 chip;

  private final CellWriter dcram;
  private final CellWriter adram;
  private final GlyphSlots slots;
  private final Map<Register, byte[]> registers = new EnumMap<>(Register.class);
  private Mode mode;
  private boolean contrastUnasked;

  /** The DCRAM address that digit 1 shows. */
  private int window;

  /** Takes a predecessor's memory: whether the chip sleeps, its window, then its CGRAM slots. */
  Lc75817Writer(Lc75817 chip, List<Long> memory) {
    this.chip = chip;

    dcram = new CellWriter(Instructions.Ram.DCRAM, DCRAM_CELLS, chip.increments);
    adram = new CellWriter(Instructions.Ram.ADRAM, Lc75817.DIGITS, chip.increments);
    boolean known = memory.size() == 2 + GlyphSlots.COUNT;
    mode = known ? Mode.values()[memory.get(0).intValue()] : Mode.UNKNOWN;
    window = known ? memory.get(1).intValue() : 0;
    slots = new GlyphSlots(known ? memory.subList(2, memory.size()) : List.of());
  }

  @Override
  public List<Long> memory() {
    return Stream.concat(Stream.of((long) mode.ordinal(), (long) window), slots.memory().stream())
        .toList();
  }

  @Override
  public void write(ChipPort chipPort, ChipState state, boolean everything) {
    PacedPort port = new PacedPort(chipPort);
    if (mode == Mode.UNKNOWN) {
      closeRuns(port);
    }
    boolean waking = !state.asleep() && mode != Mode.AWAKE;
    boolean lighting =
        !state.asleep()
            && !state.blank()
            && !Arrays.equals(registers.get(Register.DISPLAY), displayOn(state));
    if (everything || waking || lighting) {
      // A brown-out goes unnoticed, and switching the display on would then show undefined
      // memories.
      registers.clear();
      dcram.distrust();
      adram.distrust();
      slots.distrust();
    }
    if (waking) {
      set(port, Register.DISPLAY, Instructions.awakeAndDark());
    }
    if (!state.asleep()) {
      set(port, Register.TECHNIQUE, Instructions.technique(chip.rows));
      writeMemories(port, state.frame(), everything || waking || lighting);
    }
    OptionalInt percent =
        (state.contrast().isPresent() && chip.hasContrast()) ? state.contrast() : chip.contrast;
    contrastUnasked = percent.isPresent() && chip.contrast.isEmpty();
    set(
        port,
        Register.CONTRAST,
        Instructions.contrast(
            percent.stream().map(value -> ChipState.contrastStep(value, 10)).findFirst()));
    set(port, Register.DISPLAY, state.asleep() ? Instructions.sleep() : displayOn(state));
    set(
        port,
        Register.KEY_ROWS,
        Instructions.keyRows(state.asleep() ? chip.wakeRows : chip.pins().keyRows()));
    set(port, Register.PORTS, Instructions.ports(state.frame().highPorts()));
    mode = state.asleep() ? Mode.ASLEEP : Mode.AWAKE;
    if (everything) {
      chipPort.release(Wiring.Control.INH);
    }
  }

  /** The datasheet wants the display off before the power goes. These also work in sleep. */
  @Override
  public void stop(ChipPort chipPort) {
    PacedPort port = new PacedPort(chipPort);
    closeRuns(port);
    port.send(Instructions.ports(Set.of()));
    port.send(Instructions.offAndAsleep());
  }

  @Override
  public Optional<String> warning() {
    return Optional.of(
            "an app has switched the contrast circuit on, which needs a VLCD of 7 V or more; set"
                + " contrast to a number if the board has that, and else to off")
        .filter(unused -> contrastUnasked);
  }

  /** A host that died in an increment run left the chip taking every byte for a character. */
  private static void closeRuns(PacedPort port) {
    port.sendUnbroken(Instructions.Ram.DCRAM.endRun(' '));
    port.sendUnbroken(Instructions.Ram.ADRAM.endRun(0));
  }

  private void writeMemories(PacedPort port, Frame frame, boolean everything) {
    int[] codes = codes(port, frame);
    int shift = everything ? 0 : cheapestShift(codes);
    SortedMap<Integer, Integer> characters = dcram.changes(window + shift, codes);
    SortedMap<Integer, Integer> accessories = adram.changes(0, accessories(frame));
    dcram.write(port, characters);
    adram.write(port, accessories);
    // The datasheet does not say for certain that a write leaves the window where it is.
    if (!characters.isEmpty() || !accessories.isEmpty()) {
      port.send(Instructions.showFrom(window));
    }
    if (shift != 0) {
      port.send(Instructions.shift(shift < 0));
      window = dcram.wrap(window + shift);
    }
  }

  /** Returns a step of the window that saves writes, and needs none among the cells now seen. */
  private int cheapestShift(int[] codes) {
    if (dcram.changes(window, codes).size() > 2) {
      for (int shift : new int[] {1, -1}) {
        int entering = dcram.wrap(shift > 0 ? window + Lc75817.DIGITS : window - 1);
        if (Set.of(entering).containsAll(dcram.changes(window + shift, codes).keySet())) {
          return shift;
        }
      }
    }
    return 0;
  }

  /** Returns the character codes, once CGRAM holds the drawings that the ROM does not. */
  private int[] codes(PacedPort port, Frame frame) {
    List<Glyph> marks = IntStream.range(0, Lc75817.DIGITS).mapToObj(frame::character).toList();
    Map<Long, Integer> slotOf =
        slots.allot(
            marks.stream().filter(mark -> romCode(mark).isEmpty()).map(Glyph::shape).toList());
    for (Map.Entry<Long, Integer> glyph : slotOf.entrySet()) {
      if (slots.takeUnwritten(glyph.getValue())) {
        port.send(Instructions.glyph(glyph.getValue(), glyph.getKey()));
      }
    }
    return marks.stream()
        .mapToInt(mark -> romCode(mark).orElseGet(() -> requireNonNull(slotOf.get(mark.shape()))))
        .toArray();
  }

  private OptionalInt romCode(Glyph mark) {
    return mark.custom() ? OptionalInt.empty() : chip.rom.code(mark.codePoint());
  }

  private static int[] accessories(Frame frame) {
    int[] cells = new int[Lc75817.DIGITS];
    frame
        .lit()
        .forEach(
            site ->
                cells[(site.pin() - 1) / PINS_A_DIGIT] |= 1 << ((site.pin() - 1) % PINS_A_DIGIT));
    return cells;
  }

  private byte[] displayOn(ChipState state) {
    int digits =
        IntStream.range(0, Lc75817.DIGITS)
            .filter(digit -> !state.hiddenDigits().contains(digit))
            .map(digit -> 1 << digit)
            .sum();

    boolean accessories = chip.hasAccessories || !state.frame().lit().isEmpty();
    return Instructions.displayOn(digits, accessories, state.blank());
  }

  private void set(PacedPort port, Register register, byte[] payload) {
    if (!Arrays.equals(registers.put(register, payload), payload)) {
      port.send(payload);
    }
  }
}
