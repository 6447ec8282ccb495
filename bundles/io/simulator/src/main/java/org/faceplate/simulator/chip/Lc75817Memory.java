package org.faceplate.simulator.chip;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Set;
import org.faceplate.spi.chip.Glyph;

/** The LC75817's memories and its address counter, and the characters that they give. */
final class Lc75817Memory {
  /** The mask 8721 from code 10H, 16 codes a row, as far as it is legible or strongly implied. */
  private static final String ROM =
      ("αβ±÷\t\tΦφÆæŒœ\t\t\t\t"
              + " !\"#$%&'()*+,-./"
              + "0123456789:;<=>?"
              + "@ABCDEFGHIJKLMNO"
              + "PQRSTUVWXYZ[¥]^_"
              + "`abcdefghijklmno"
              + "pqrstuvwxyz{|}\t\t"
              + "áàéèíìóòúùÑÇŞ\t\tĲ"
              + "âäêëîïôöûüñçş\tıĳ"
              + "\t｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
              + "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
              + "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
              + "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
              + "\t".repeat(32))
          .replace('\t', (char) Glyph.PLACEHOLDER);

  final int[] dcram = new int[48];
  final int[] adram = new int[12];
  final long[] cgram = new long[16];
  int dcramAddress;
  int adramAddress;

  static Set<Integer> romCodePoints() {
    return ROM.codePoints().boxed().collect(toSet());
  }

  void fill(int code, int accessories, long dots) {
    Arrays.fill(dcram, code);
    Arrays.fill(adram, accessories);
    Arrays.fill(cgram, dots);
    dcramAddress = 0;
    adramAddress = 0;
  }

  /** Returns what a digit, counted from 0, shows. The ROM's dots are not known. */
  Glyph character(int digit, int rows) {
    int code = dcram[(dcramAddress + digit) % dcram.length];
    if (code < cgram.length) {
      return new Glyph(Glyph.PLACEHOLDER, cgram[code] & ((1L << (5 * rows)) - 1), true);
    }
    return new Glyph(ROM.charAt(code - cgram.length), 0, false);
  }

  /** Returns whether the accessory segment on an S pin is on. */
  boolean accessory(int pin) {
    return (adram[(adramAddress + (pin - 1) / 5) % adram.length] & (1 << ((pin - 1) % 5))) != 0;
  }
}
