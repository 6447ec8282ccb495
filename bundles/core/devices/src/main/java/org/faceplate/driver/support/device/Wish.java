package org.faceplate.driver.support.device;

import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.faceplate.panel.internal.scene.PictureContent;
import org.jspecify.annotations.Nullable;

/** What apps want of a device. It is changed only as a fresh copy, before anyone else sees it. */
final class Wish {
  /** Segments shown in front of the scene, until a time. */
  record Cover(Set<Integer> bits, boolean allDots, long until) {}

  PictureContent scene = PictureContent.BLANK;
  Set<Integer> rawBits = Set.of();

  /** The outputs whose bits were among the raw ones when those were asked for. */
  Set<Integer> rawPorts = Set.of();

  Map<Integer, Long> glyphs = Map.of();
  Set<Integer> hiddenDigits = Set.of();
  OptionalInt contrast = OptionalInt.empty();
  @Nullable Cover cover;
  boolean asleep;
  boolean blank;

  /** False until anything was asked for, while the chip may still show a predecessor's picture. */
  boolean made;

  /** Returns the cover, unless there is none or its time has passed. */
  @Nullable Cover coverAt(long now) {
    return cover != null && cover.until - now > 0 ? cover : null;
  }

  Wish copy() {
    Wish copy = new Wish();
    copy.scene = scene;
    copy.rawBits = rawBits;
    copy.rawPorts = rawPorts;
    copy.glyphs = glyphs;
    copy.hiddenDigits = hiddenDigits;
    copy.contrast = contrast;
    copy.cover = cover;
    copy.asleep = asleep;
    copy.blank = blank;
    copy.made = made;
    return copy;
  }
}
