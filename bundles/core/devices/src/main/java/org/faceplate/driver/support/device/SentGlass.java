package org.faceplate.driver.support.device;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.stream.IntStream;
import org.faceplate.api.display.RawSegments;
import org.faceplate.api.runtime.Glass;
import org.faceplate.driver.support.internal.PinPlan;
import org.faceplate.driver.support.internal.Target;
import org.faceplate.panel.internal.Readback;
import org.faceplate.panel.internal.font.DotFont;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.Glyph;
import org.faceplate.spi.chip.SegmentPosition;

/** What the glass shows if the chip did as it was told. */
final class SentGlass {
  private SentGlass() {}

  static Glass of(PinPlan pins, Target target) {
    if (target.asleep() || target.blank()) {
      return Readback.of(
          pins.panel(),
          target.frame().darkened(),
          List.of(),
          target.asleep() ? "asleep" : "segments off");
    }
    Frame frame = target.frame();
    List<RawSegments.Segment> lit =
        pins.segments().stream()
            .filter(segment -> frame.lit().contains(site(segment)))
            .filter(segment -> !target.hiddenDigits().contains((segment.pin() - 1) / DotFont.WIDTH))
            .toList();
    List<Glyph> characters =
        IntStream.range(0, frame.characters().size())
            .mapToObj(i -> target.hiddenDigits().contains(i) ? Glyph.BLANK : frame.character(i))
            .toList();
    return Readback.of(
        pins.panel(),
        new Frame(
            lit.stream().map(SentGlass::site).collect(toSet()), characters, frame.highPorts()),
        lit.stream().map(RawSegments.Segment::bit).toList(),
        "");
  }

  private static SegmentPosition site(RawSegments.Segment segment) {
    return new SegmentPosition(segment.pin(), segment.common());
  }
}
