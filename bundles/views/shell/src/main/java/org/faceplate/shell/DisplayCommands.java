package org.faceplate.shell;

import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.faceplate.api.display.Capability;
import org.faceplate.api.display.Contrast;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;
import org.faceplate.api.display.Power;
import org.faceplate.api.display.RawSegments;
import org.faceplate.panel.internal.TestPattern;
import org.faceplate.spi.chip.SegmentPosition;
import org.osgi.util.promise.Promise;

/** The commands that change the glass. Each returns once its change is on the wire. */
record DisplayCommands(Registry registry) {
  private static final Pattern BITS = Pattern.compile("(?i)D([0-9]{1,4})(?:-D?([0-9]{1,4}))?");
  private static final int LAMP_TEST_STEPS = 10;

  List<Command> all() {
    return List.of(
        edit(
            "hmi:text DEV TEXT [FIELD]",
            "Shows text, left-aligned; what does not fit scrolls",
            (call, picture) -> picture.text(call.optional(2).orElse(Picture.MAIN), call.text(1))),
        edit(
            "hmi:number DEV VALUE [DECIMALS [FIELD]]",
            "Shows a number, right-aligned",
            (call, picture) ->
                picture.number(
                    call.optional(3).orElse(Picture.MAIN),
                    call.number(1, "VALUE"),
                    call.optional(2).isEmpty()
                        ? NumberStyle.NATURAL
                        : NumberStyle.decimals(call.integer(2, "DECIMALS", 0, 99)))),
        edit("hmi:icon DEV NAME on|off|blink", "Switches an icon", DisplayCommands::icon),
        edit(
            "hmi:output DEV NAME on|off",
            "Drives an output",
            (call, picture) -> picture.output(call.text(1), call.onOff(2))),
        edit(
            "hmi:bar DEV NAME PERCENT",
            "Fills a bar",
            (call, picture) -> picture.bar(call.text(1), call.decimal(2, "PERCENT", 0, 100))),
        edit(
            "hmi:blink DEV on|off [FIELD]",
            "Makes a field blink",
            (call, picture) -> picture.blink(call.optional(2).orElse(Picture.MAIN), call.onOff(1))),
        edit("hmi:clear DEV", "Blanks the glass; outputs stay", (call, picture) -> picture.clear()),
        use(
            "hmi:segments DEV BITS",
            "Shows exactly these display bits, as in \"D1 D5-D9\"",
            RawSegments.class,
            (call, raw) -> raw.show(bits(call.text(1)))),
        use("hmi:sleep DEV", "Puts the chip to sleep", Power.class, (call, power) -> power.sleep()),
        use("hmi:wake DEV", "Wakes it", Power.class, (call, power) -> power.wake()),
        use(
            "hmi:blank DEV on|off",
            "Switches all segments off, and keeps the picture",
            Power.class,
            (call, power) -> power.blank(call.onOff(1))),
        use(
            "hmi:contrast DEV PERCENT",
            "Sets the contrast",
            Contrast.class,
            (call, contrast) -> contrast.set(call.integer(1, "PERCENT", 0, 100))),
        new Command(
            "hmi:refresh DEV",
            "Sends the whole state now, in order",
            call -> Call.await(registry.display(call.text(0)).refresh())),
        new Command(
            "hmi:test DEV [MS]",
            "Lights everything, then each segment for MS (100), then digits and letters",
            this::test));
  }

  private Command edit(String usage, String description, BiConsumer<Call, Picture> edit) {
    return new Command(
        usage,
        description,
        call ->
            Call.await(
                registry.display(call.text(0)).update(picture -> edit.accept(call, picture))));
  }

  private <T extends Capability> Command use(
      String usage, String description, Class<T> type, BiFunction<Call, T, Promise<Void>> use) {
    return new Command(
        usage,
        description,
        call -> Call.await(use.apply(call, registry.capability(call.text(0), type))));
  }

  private static void icon(Call call, Picture picture) {
    if (call.text(2).equalsIgnoreCase("blink")) {
      picture.blinkIcon(call.text(1));
    } else {
      picture.icon(call.text(1), call.onOff(2));
    }
  }

  private static Set<Integer> bits(String text) {
    Set<Integer> bits = new HashSet<>();
    for (String word :
        Pattern.compile("[\\s,]+").splitAsStream(text).filter(word -> !word.isEmpty()).toList()) {
      Matcher range = BITS.matcher(word);
      int first = range.matches() ? Integer.parseInt(range.group(1)) : -1;
      int last = first < 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first < 0 || last < first) {
        throw Call.bad("a display bit", word, "D1, or a rising range like D5-D9");
      }
      IntStream.rangeClosed(first, last).forEach(bits::add);
    }
    return bits;
  }

  private void test(Call call) throws InterruptedException {
    RawSegments raw = registry.capability(call.text(0), RawSegments.class);
    long millis = call.integer(1, "MS", 0, 60_000, 100);
    try {
      Call.await(raw.lampTest());
      call.print("all segments on");
      Thread.sleep(LAMP_TEST_STEPS * millis);
      for (RawSegments.Segment segment : raw.segments()) {
        Call.await(raw.cover(Set.of(segment.bit())));
        call.print(MapWizard.name(segment));
        Thread.sleep(millis);
      }
      for (TestPattern pattern :
          registry.panel(call.text(0)).map(TestPattern::of).orElse(List.of())) {
        Call.await(
            raw.cover(
                raw.segments().stream()
                    .filter(
                        segment ->
                            pattern
                                .lit()
                                .contains(new SegmentPosition(segment.pin(), segment.common())))
                    .map(RawSegments.Segment::bit)
                    .collect(toSet())));
        call.print(pattern.description());
        Thread.sleep(LAMP_TEST_STEPS * millis);
      }
    } catch (InterruptedException | RuntimeException e) {
      raw.uncover();
      throw e;
    }
    Call.await(raw.uncover());
  }
}
