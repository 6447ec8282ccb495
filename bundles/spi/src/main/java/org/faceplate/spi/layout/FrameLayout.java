package org.faceplate.spi.layout;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.faceplate.spi.settings.Refusal;

/**
 * The transfers that make up a segment chip's state.
 *
 * @param transfers the slots of each, in the order sent
 */
public record FrameLayout(List<List<Slot>> transfers) {

  /** Parses and checks a layout: one transfer a line, as in {@code D1-D44 0*2 SC DR 0 0}. */
  public static FrameLayout parse(String source, String text, LayoutRules rules) throws Refusal {
    return new LayoutParser(source, rules).parse(text);
  }

  /** Parses a layout that is part of the product, and so cannot be a user's fault. */
  public static FrameLayout builtIn(String text, LayoutRules rules) {
    try {
      return BuiltInLayouts.parse(text, rules);
    } catch (Refusal e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns which transfer a payload is, by its length and the fixed bits that tell them apart. */
  public OptionalInt find(byte[] payload) {
    List<List<Slot>> candidates =
        transfers.stream().filter(slots -> slots.size() == payload.length * 8).toList();
    return candidates.stream()
        .filter(
            own ->
                candidates.stream()
                    .flatMapToInt(other -> differences(own, other))
                    .allMatch(i -> own.get(i).equals(new Slot.Fixed(Bits.get(payload, i)))))
        .mapToInt(transfers::indexOf)
        .findFirst();
  }

  /** Returns the positions at which both transfers have fixed bits, and these differ. */
  static IntStream differences(List<Slot> one, List<Slot> other) {
    return IntStream.range(0, one.size())
        .filter(
            i ->
                one.get(i) instanceof Slot.Fixed
                    && other.get(i) instanceof Slot.Fixed
                    && !one.get(i).equals(other.get(i)));
  }
}
