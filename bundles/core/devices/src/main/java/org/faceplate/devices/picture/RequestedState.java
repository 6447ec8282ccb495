package org.faceplate.devices.picture;

import java.time.Duration;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.faceplate.panel.internal.scene.PictureContent;
import org.faceplate.panel.internal.scene.PictureEdits;
import org.jspecify.annotations.Nullable;

/** What apps want of a device. It is changed only as a fresh copy, before anyone else sees it. */
final class RequestedState {
  /** Segments shown in front of the content, until a time. */
  record Cover(Set<Integer> bits, boolean allDots, long until) {}

  /** A screen's picture whose manager has gone, and what replaces it if no other comes. */
  record Orphan(PictureEdits dashes, long since) {
    long untilOverdue(Duration patience, long now) {
      return since + patience.toNanos() - now;
    }
  }

  PictureContent content = PictureContent.BLANK;
  Set<Integer> rawBits = Set.of();

  /** The outputs whose bits were among the raw ones when those were asked for. */
  Set<Integer> rawPorts = Set.of();

  Map<Integer, Long> glyphs = Map.of();
  Set<Integer> hiddenDigits = Set.of();
  OptionalInt contrast = OptionalInt.empty();
  @Nullable Cover cover;
  @Nullable Orphan orphan;
  boolean asleep;
  boolean blank;

  /** False until anything was asked for, while the chip may still show a predecessor's picture. */
  boolean made;

  /** Returns the cover, unless there is none or its time has passed. */
  @Nullable Cover coverAt(long now) {
    return cover != null && cover.until - now > 0 ? cover : null;
  }

  RequestedState copy() {
    RequestedState copy = new RequestedState();
    copy.content = content;
    copy.rawBits = rawBits;
    copy.rawPorts = rawPorts;
    copy.glyphs = glyphs;
    copy.hiddenDigits = hiddenDigits;
    copy.contrast = contrast;
    copy.cover = cover;
    copy.orphan = orphan;
    copy.asleep = asleep;
    copy.blank = blank;
    copy.made = made;
    return copy;
  }
}
