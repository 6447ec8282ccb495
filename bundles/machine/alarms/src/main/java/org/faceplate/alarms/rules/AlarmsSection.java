package org.faceplate.alarms.rules;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.faceplate.api.alarm.AlarmPriority;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.panelfile.PanelFile;
import org.faceplate.spi.panelfile.SectionReader;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/** Reads the {@code alarms} of a panel file. */
public final class AlarmsSection implements SectionReader<List<Rule>> {
  private static final String SECTION = "alarms";
  private static final String ON_ACKNOWLEDGE = "on-acknowledge";

  /** Without a dot, which built-in alarms and names that are taken twice have. */
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_-]{0,63}");

  /** An edit of a source, or an update of its bundle, makes its tags bad for a moment. */
  private static final Duration DELAY_OF_LOST = Duration.ofSeconds(2);

  private static final Setting<String> TEXT =
      Setting.text("text", "What the operator reads; by default the alarm's name.");
  private static final Setting<String> PRIORITY =
      Setting.choice("priority", List.of("low", "medium", "high", "critical"), "How urgent it is.")
          .orElse("medium");
  private static final Setting<Duration> DELAY =
      Setting.duration("delay", Duration.ZERO, Duration.ofDays(1), "How long its cause must last.");
  private static final Setting<BigDecimal> DEADBAND =
      Setting.decimal("deadband", "How far the value must come back before the alarm returns.");
  private static final List<Setting<?>> SETTINGS = List.of(TEXT, PRIORITY, DELAY, DEADBAND);

  private final BiConsumer<Map<String, List<Rule>>, Set<String>> runner;

  /** Creates the one for {@code check}, which runs nothing. */
  public AlarmsSection() {
    this((plans, refused) -> {});
  }

  /** Creates one that hands its files on. */
  public AlarmsSection(BiConsumer<Map<String, List<Rule>>, Set<String>> runner) {
    this.runner = runner;
  }

  @Override
  public Set<String> sections() {
    return Set.of(SECTION);
  }

  @Override
  public List<Rule> read(PanelFile file) {
    List<Rule> rules = new ArrayList<>();
    for (Node alarm : file.root().find(SECTION).map(Node::members).orElse(List.of())) {
      if (!NAME.matcher(alarm.key()).matches()) {
        alarm.refuse(
            Refusal.quote(alarm.key())
                + " is no name for an alarm; use up to 64 letters, digits, '_' and '-'");
      }
      if (alarm.isMap()) {
        rule(alarm, file).ifPresent(rules::add);
      } else {
        alarm.refuse(alarm.key() + " needs keys, as in {text: \"TOO HOT\", when: temp > 90}");
      }
    }
    return List.copyOf(rules);
  }

  @Override
  public List<String> describe(List<Rule> plan) {
    return plan.stream().map(AlarmsSection::describeOne).toList();
  }

  @Override
  public void run(Map<String, List<Rule>> plans, Set<String> refused) {
    runner.accept(plans, refused);
  }

  private static Optional<Rule> rule(Node alarm, PanelFile file) {
    Settings settings =
        alarm.settings(SETTINGS, "when", "tag", "above", "below", "lost", ON_ACKNOWLEDGE);
    String text = settings.find(TEXT).orElse(alarm.key());
    if (text.isBlank() || text.length() > Rule.LONGEST_TEXT) {
      settings.refuse(TEXT, "is empty or too long; use 1 to " + Rule.LONGEST_TEXT + " characters");
    }
    AlarmPriority priority = AlarmPriority.valueOf(settings.get(PRIORITY).toUpperCase(Locale.ROOT));
    Duration delay =
        settings.find(DELAY).orElse(alarm.find("lost").isPresent() ? DELAY_OF_LOST : Duration.ZERO);
    Optional<Rule.Write> write = alarm.find(ON_ACKNOWLEDGE).flatMap(node -> write(node, file));
    return new TriggerReader(alarm, file, settings.find(DEADBAND).orElse(BigDecimal.ZERO))
        .read()
        .map(trigger -> new Rule(alarm.key(), text, priority, trigger, delay, write));
  }

  private static Optional<Rule.Write> write(Node node, PanelFile file) {
    Optional<Node> set = node.find("set");
    Optional<Node> to = node.find("to");
    if (set.isEmpty() || to.isEmpty()) {
      node.refuse(ON_ACKNOWLEDGE + " needs a tag and a value, as in {set: reset, to: true}");
      return Optional.empty();
    }
    node.settings(List.of(), "set", "to");
    Optional<TagInfo> tag = set.get().text().flatMap(name -> file.tag(set.get(), name));
    if (tag.isPresent() && !tag.get().isWritable()) {
      set.get()
          .refuse("set names " + tag.get().name() + ", which cannot be written; give it write");
    }
    return tag.flatMap(info -> to.get().text().flatMap(text -> value(to.get(), info, text)));
  }

  private static Optional<Rule.Write> value(Node to, TagInfo tag, String text) {
    Optional<Object> value =
        tag.parse(text)
            .filter(
                parsed ->
                    !(parsed instanceof BigDecimal number)
                        || tag.range().map(range -> range.contains(number)).orElse(true));
    if (value.isEmpty()) {
      String allowed =
          !tag.states().isEmpty()
              ? Settings.alternatives(tag.states().values())
              : tag.kind() == TagInfo.Kind.FLAG
                  ? "true or false"
                  : "a number" + tag.range().map(range -> " in " + range).orElse("");
      to.refuse("to cannot be " + Refusal.quote(text) + " for " + tag.name() + "; use " + allowed);
    }
    return value.map(parsed -> new Rule.Write(tag.name(), parsed, tag.format(parsed)));
  }

  private static String describeOne(Rule rule) {
    String seconds =
        BigDecimal.valueOf(rule.delay().toMillis(), 3).stripTrailingZeros().toPlainString();
    return "alarm %s: %s, %s%s%s"
        .formatted(
            rule.name(),
            rule.priority().name().toLowerCase(Locale.ROOT),
            rule.trigger(),
            rule.delay().isZero() ? "" : ", after " + seconds + "s",
            rule.onAcknowledge()
                .map(write -> "; acknowledging sets " + write.tag() + " to " + write.text())
                .orElse(""));
  }
}
