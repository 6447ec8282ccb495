package org.faceplate.driver.lc75817;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** Which characters a mask ROM draws. All others go to CGRAM. */
final class CharacterRom {
  /** For an unknown mask: every character, even the space, is drawn by the driver. */
  static final CharacterRom NONE = new CharacterRom(Map.of());

  /** The standard mask, as far as its damaged font page can be read or is strongly implied. */
  static final CharacterRom MASK_8721 = new CharacterRom(mask8721());

  private final Map<Integer, Integer> codes;

  private CharacterRom(Map<Integer, Integer> codes) {
    this.codes = codes;
  }

  Set<Integer> codePoints() {
    return codes.keySet();
  }

  OptionalInt code(int codePoint) {
    Integer code = codes.get(codePoint);
    return code == null ? OptionalInt.empty() : OptionalInt.of(code);
  }

  private static Map<Integer, Integer> mask8721() {
    Map<Integer, Integer> codes = new HashMap<>();
    IntStream.rangeClosed(0x20, 0x7D)
        .filter(code -> code != '\\')
        .forEach(code -> codes.put(code, code));
    IntStream.rangeClosed(0xA1, 0xDF).forEach(code -> codes.put(0xFF61 + code - 0xA1, code));
    // A space stands for a code whose character is a guess.
    Map.of(0x10, "αβ±÷  ΦφÆæŒœ", 0x5C, "¥", 0x80, "áàéèíìóòúùÑÇŞ  Ĳ", 0x90, "âäêëîïôöûüñçş ıĳ")
        .forEach(
            (first, row) ->
                IntStream.range(0, row.length())
                    .filter(i -> row.charAt(i) != ' ')
                    .forEach(i -> codes.put((int) row.charAt(i), first + i)));
    return Map.copyOf(codes);
  }
}
