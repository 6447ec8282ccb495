package org.faceplate.devices.picture;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.stream.IntStream;
import org.faceplate.api.display.RawSegments;
import org.faceplate.api.runtime.Glass;
import org.faceplate.devices.setup.DeviceSetup;
import org.faceplate.panel.internal.Readback;
import org.faceplate.panel.internal.font.DotFont;
import org.faceplate.spi.chip.ChipState;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.Glyph;
import org.faceplate.spi.chip.SegmentPosition;

/** What the glass shows if the chip did as it was told. */
public final class SentGlass {
  private SentGlass() {}

  /** Returns what a mirror may show of a glass on which a secret is typed: only its outputs. */
  public static Glass concealed(DeviceSetup setup, ChipState state) {
    return Readback.of(
        setup.panel(), state.frame().darkened(), List.of(), "hidden while a PIN is typed");
  }

  /** Returns the glass of a device whose chip is in a state. */
  public static Glass of(DeviceSetup setup, ChipState state) {
    if (state.asleep() || state.blank()) {
      return Readback.of(
          setup.panel(),
          state.frame().darkened(),
          List.of(),
          state.asleep() ? "asleep" : "segments off");
    }
    Frame frame = state.frame();
    List<RawSegments.Segment> lit =
        setup.pins().segments().stream()
            .filter(segment -> frame.lit().contains(site(segment)))
            .filter(segment -> !state.hiddenDigits().contains((segment.pin() - 1) / DotFont.WIDTH))
            .toList();
    List<Glyph> characters =
        IntStream.range(0, frame.characters().size())
            .mapToObj(i -> state.hiddenDigits().contains(i) ? Glyph.BLANK : frame.character(i))
            .toList();
    return Readback.of(
        setup.panel(),
        new Frame(
            lit.stream().map(SentGlass::site).collect(toSet()), characters, frame.highPorts()),
        lit.stream().map(RawSegments.Segment::bit).toList(),
        "");
  }

  private static SegmentPosition site(RawSegments.Segment segment) {
    return new SegmentPosition(segment.pin(), segment.common());
  }
}
