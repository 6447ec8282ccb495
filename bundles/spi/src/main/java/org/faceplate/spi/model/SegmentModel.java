package org.faceplate.spi.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.SegmentPosition;
import org.faceplate.spi.layout.Bits;
import org.faceplate.spi.layout.FrameLayout;
import org.faceplate.spi.layout.LayoutRules;
import org.faceplate.spi.layout.Slot;
import org.faceplate.spi.settings.Refusal;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A chip that latches display bits and control bits from fixed transfers. */
@ConsumerType
public abstract class SegmentModel extends ChipModel {
  /** What {@link #lookUp} gives for bits that are in no row of the table. */
  protected static final String UNDEFINED = "undefined";

  private static final int PICTURE_MILLIS = 30;

  /** One duty's layout. */
  public record Duty(int commons, LayoutRules rules, String layout) {}

  private final Map<Integer, FrameLayout> layouts = new LinkedHashMap<>();
  private final Map<Integer, Integer> displayBits = new HashMap<>();
  private final BitSet data = new BitSet();
  private final Set<String> ones = new HashSet<>();
  private final Set<Integer> arrived = new HashSet<>();
  private final Map<String, String> lookedUp = new HashMap<>();

  private long fastestBitNanos = Long.MAX_VALUE;
  private int inOrder;
  private boolean inReset;
  private boolean endsPicture;
  private int commons;

  /** Takes the chip's duties, the one at power-on first. */
  protected SegmentModel(
      ChipSpec spec, int address, long minimumNanos, @Nullable KeyScanner keys, Duty... duties)
      throws Refusal {
    super(spec, address, minimumNanos, keys);

    List<Refusal> refusals = new ArrayList<>();
    for (Duty duty : duties) {
      try {
        layouts.put(
            duty.commons,
            spec.layout().isPresent()
                ? FrameLayout.parse(
                    spec.layout().get().source(), spec.layout().get().text(), duty.rules)
                : FrameLayout.builtIn(duty.layout, duty.rules));
        displayBits.put(duty.commons, duty.rules.displayBits());
      } catch (Refusal e) {
        refusals.add(e);
      }
    }
    if (layouts.isEmpty()) {
      // The duty with the fewest faults is the one that was meant.
      throw Collections.min(
          refusals, Comparator.comparing(refusal -> String.valueOf(refusal.getMessage()).length()));
    }
    commons = layouts.keySet().iterator().next();
  }

  /** Returns where a display bit comes out. */
  protected SegmentPosition site(int bit) {
    return new SegmentPosition((bit - 1) / commons + 1, (bit - 1) % commons + 1);
  }

  /** Returns how many of the first S pins are general-purpose outputs. */
  protected int ports() {
    return 0;
  }

  /** Returns whether an S pin that is no port drives a segment, and is not a key row, say. */
  protected boolean drivesSegment(int pin) {
    return true;
  }

  /** Returns ports that are high although no display bit says so. */
  protected Set<Integer> otherHighPorts() {
    return Set.of();
  }

  /** Returns whether its control bits say that it sleeps. */
  protected abstract boolean asleep();

  /** Returns whether its control bits switch all segments off. */
  protected boolean segmentsOff() {
    return bit("SC");
  }

  /** Returns whether it stays dark from power-on until every transfer has arrived. */
  protected boolean hasReset() {
    return keys().isPresent();
  }

  /** Returns the line that forces it dark, if it has one. */
  protected Optional<Wiring.Control> inhibit() {
    return Optional.empty();
  }

  /** Returns how it is set up, in the board's words. */
  protected abstract Map<String, String> controls();

  /** Returns the duty that a payload is meant for. */
  protected int commonsOf(byte[] payload) {
    return commons;
  }

  @Override
  protected void controlKeys(long now) {}

  @Override
  public final void powerOn(long now) {
    data.set(1, Collections.max(displayBits.values()) + 1);
    ones.clear();
    lookedUp.clear();
    arrived.clear();
    inReset = hasReset();
    controlKeys(now);
  }

  @Override
  public final void assumeRunning() {
    data.clear();
    inReset = false;
  }

  @Override
  public final void corrupt(Random random) {
    random.ints(1, displayBits() + 1).distinct().limit(24).forEach(data::flip);
  }

  @Override
  public final boolean endsPicture() {
    return endsPicture;
  }

  @Override
  protected void latch(byte[] payload, int bits, long now) {
    int wanted = commonsOf(payload);
    FrameLayout layout = layouts.get(wanted);
    OptionalInt index =
        layout == null || bits % 8 != 0 ? OptionalInt.empty() : layout.find(payload);
    if (layout == null || index.isEmpty()) {
      violated("a transfer of " + bits + " bits that is none of its layout's");
      return;
    }
    if (wanted != commons) {
      commons = wanted;
      arrived.clear();
    }
    store(layout.transfers().get(index.getAsInt()), payload);
    arrived.add(index.getAsInt());
    time(layout, index.getAsInt(), (now - selectedAt()) / bits);
    endsPicture = index.getAsInt() == layout.transfers().size() - 1;
    inReset &= !(endsPicture && arrived.size() == layout.transfers().size());
    controls()
        .forEach(
            (control, value) -> {
              if (value.equals(UNDEFINED)) {
                violated("control bits for " + control + " that the datasheet does not define");
              }
            });
  }

  @Override
  public final ModelOutputs shown() {
    Set<SegmentPosition> lit = new HashSet<>();
    List<Integer> litBits = new ArrayList<>();
    Set<Integer> high = new HashSet<>(isHeld() ? Set.of() : otherHighPorts());
    String dark = dark();
    data.stream()
        .filter(bit -> bit <= displayBits() && !isHeld())
        .forEach(
            bit -> {
              SegmentPosition site = site(bit);
              if (site.pin() <= ports() && site.common() == 1) {
                high.add(site.pin());
              } else if (site.pin() > ports() && drivesSegment(site.pin()) && dark.isEmpty()) {
                lit.add(site);
                litBits.add(bit);
              }
            });
    return new ModelOutputs(
        new Frame(lit, List.of(), high), litBits, dark, Optional.empty(), controls());
  }

  /** Looks control bits up in a table of the datasheet, given as in {@code 00=0 01=2 1X=3}. */
  protected final String lookUp(String names, String table) {
    return lookedUp.computeIfAbsent(table + names, unused -> search(names, table));
  }

  private String search(String names, String table) {
    String bits =
        Arrays.stream(names.split(" ")).map(name -> bit(name) ? "1" : "0").collect(joining());
    return Arrays.stream(table.split(" "))
        .map(row -> row.split("="))
        .filter(row -> bits.matches(row[0].replace('X', '.')))
        .map(row -> row[1])
        .findFirst()
        .orElse(UNDEFINED);
  }

  /** Looks up a number, which is 0 where the table has none. */
  protected final int number(String names, String table) {
    String value = lookUp(names, table);
    return value.equals(UNDEFINED) ? 0 : Integer.parseInt(value);
  }

  /** Returns a control bit as last latched. */
  protected final boolean bit(String name) {
    return ones.contains(name);
  }

  /** Returns the number of commons at the present duty. */
  protected final int commons() {
    return commons;
  }

  /** Returns the layouts, by their number of commons. */
  protected final Map<Integer, FrameLayout> layouts() {
    return layouts;
  }

  /** Returns whether reset or its control pin holds every output low. */
  protected final boolean isHeld() {
    return inReset || inhibit().filter(this::isLow).isPresent();
  }

  /** A whole set is judged by its fastest transfer, so that one stall of the host is not blamed. */
  private void time(FrameLayout layout, int index, long bitNanos) {
    inOrder = index == 0 ? 1 : index == inOrder ? inOrder + 1 : 0;
    fastestBitNanos = index == 0 ? bitNanos : Math.min(fastestBitNanos, bitNanos);
    if (inOrder > 1 && inOrder == layout.transfers().size()) {
      long millis =
          fastestBitNanos
              * layout.transfers().stream().mapToInt(slots -> 8 + slots.size()).sum()
              / 1_000_000;
      if (millis > PICTURE_MILLIS) {
        late("a picture of " + millis + " ms, over " + PICTURE_MILLIS);
      }
    }
  }

  private int displayBits() {
    return requireNonNull(displayBits.get(commons));
  }

  private String dark() {
    if (isHeld()) {
      return inReset ? "in reset" : inhibit().orElseThrow() + " is low";
    }
    if (asleep()) {
      return "asleep";
    }
    return segmentsOff() ? "segments off" : "";
  }

  private void store(List<Slot> slots, byte[] payload) {
    for (int i = 0; i < slots.size(); i++) {
      boolean one = Bits.get(payload, i);
      if (slots.get(i) instanceof Slot.Data bit) {
        data.set(bit.number(), one);
      } else if (slots.get(i) instanceof Slot.Control control) {
        if (one ? ones.add(control.name()) : ones.remove(control.name())) {
          lookedUp.clear();
        }
      } else if (!slots.get(i).equals(new Slot.Fixed(one))) {
        violated("fixed bit " + (i + 1) + " of a transfer is " + (one ? 1 : 0));
      }
    }
  }
}
