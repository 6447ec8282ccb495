package org.faceplate.spi.chip;

import java.util.List;
import java.util.Optional;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.layout.FrameLayout;
import org.faceplate.spi.layout.LayoutRules;
import org.faceplate.spi.settings.NamedText;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** A chip whose whole state is a few fixed transfers. A subclass adds its control bits. */
@ConsumerType
public abstract class SegmentChip implements Chip {
  private record Layout(FrameLayout frames, Evidence evidence) {}

  private final int address;
  private final PinPlan pins;
  private final Layout layout;
  private final boolean writesWhole;

  /**
   * Plans the pins, and reads {@link ChipSettings#LAYOUT}, which replaces the built-in one.
   *
   * @param controlBits the names of all control bits, with spaces between
   * @param builtIn one transfer a line, as in {@code D1-D44 0*2 SC DR 0 0}
   */
  protected SegmentChip(
      Board board,
      int address,
      Pinout pinout,
      String controlBits,
      String builtIn,
      Evidence evidence) {
    this.address = address;
    board.settings().declare(ChipSettings.WRITE_MODE);
    writesWhole = board.settings().get(ChipSettings.WRITE_MODE).equals("whole");
    this.pins = board.plan(pinout);
    LayoutRules rules = LayoutRules.of(pinout.displayBits(), controlBits);
    this.layout =
        board
            .settings()
            .textFile(ChipSettings.LAYOUT)
            .flatMap(text -> read(text, rules, board.settings()))
            .orElseGet(() -> new Layout(FrameLayout.builtIn(builtIn, rules), evidence));
  }

  /** Returns the control bits for a state. */
  protected abstract ControlBits controls(ChipState state);

  /** Returns the line that keeps the chip dark until its first frame is in, if it has one. */
  protected Optional<Wiring.Control> inhibit() {
    return Optional.empty();
  }

  @Override
  public final int address() {
    return address;
  }

  @Override
  public final PinPlan pins() {
    return pins;
  }

  @Override
  public Optional<KeyScan> keyScan() {
    return Optional.empty();
  }

  @Override
  public boolean hasContrast() {
    return false;
  }

  @Override
  public Evidence evidence(Wiring wiring) throws Refusal {
    return layout.evidence();
  }

  @Override
  public final ChipWriter writer(List<Long> memory) {
    return new SegmentWriter(this, layout.frames());
  }

  @Override
  public String explain(byte[] payload) {
    return new SegmentWriter(this, layout.frames()).explain(payload);
  }

  final boolean writesWhole() {
    return writesWhole;
  }

  private static Optional<Layout> read(NamedText text, LayoutRules rules, Settings settings) {
    try {
      return Optional.of(
          new Layout(
              FrameLayout.parse(text.source(), text.file().text(), rules),
              new Evidence(Evidence.Grade.USER, text.source())));
    } catch (Refusal e) {
      settings.addFaults(e.faults());
      return Optional.empty();
    }
  }
}
