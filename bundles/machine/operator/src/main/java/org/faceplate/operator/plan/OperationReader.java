package org.faceplate.operator.plan;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.api.screen.MenuKeys;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/** Reads the sections {@code keys}, {@code timing} and {@code words}. */
final class OperationReader {
  private static final Setting<String> UP = key("up", "The previous item, or a higher value.");
  private static final Setting<String> DOWN = key("down", "The next item, or a lower value.");
  private static final Setting<String> ENTER = key("enter", "Chooses, confirms or acknowledges.");
  private static final Setting<String> BACK = key("back", "Leaves, cancels or silences.");

  private static final Setting<Duration> GUARD =
      Setting.duration(
              "guard", Duration.ZERO, Duration.ofSeconds(10), "How long a new alarm takes no key.")
          .orElse(Duration.ofMillis(500));
  private static final Setting<Duration> REMIND =
      Setting.duration(
              "remind",
              Duration.ofSeconds(5),
              Duration.ofDays(1),
              "When alarms that were put aside come back.")
          .orElse(Duration.ofMinutes(1));
  private static final Setting<Duration> MENU =
      Setting.duration(
              "menu", Duration.ofSeconds(15), Duration.ofDays(1), "When an idle menu closes.")
          .orElse(Duration.ofMinutes(1));

  private static final List<String> WORDS =
      List.of(
          ("ON OFF YES NO NONE PIN WRONG LOCKED MIN MAX STEP SAVING SAVED REFUSED UNKNOWN MENU"
                  + " ENDED SEEN RAISED ACKNOWLEDGED RETURNED WRITTEN")
              .split(" "));

  private OperationReader() {}

  static Operation read(Node root) {
    Settings timing = section(root, "timing", List.of(GUARD, REMIND, MENU));
    return new Operation(
        keys(root), timing.get(GUARD), timing.get(REMIND), timing.get(MENU), words(root));
  }

  private static MenuKeys keys(Node root) {
    Settings named = section(root, "keys", List.of(UP, DOWN, ENTER, BACK));
    List<String> keys =
        Stream.of(UP, DOWN, ENTER, BACK).map(named::get).map(Need.Part.KEY::spell).toList();
    // A knob's one key both enters and goes back.
    int different = keys.get(2).equals(keys.get(3)) ? 3 : 4;
    if (Set.copyOf(keys).size() < different) {
      root.find("keys")
          .ifPresent(
              node ->
                  node.refuse("keys gives one key two jobs; only back may be the same as enter"));
    }
    return new MenuKeys(keys.get(0), keys.get(1), keys.get(2), keys.get(3));
  }

  private static Map<String, String> words(Node root) {
    Map<String, String> words = new HashMap<>();
    for (Node node : root.find("words").map(Node::members).orElse(List.of())) {
      String word = node.key().toUpperCase(Locale.ROOT);
      if (WORDS.contains(word)) {
        ViewReader.shortText(node).ifPresent(text -> words.put(word, text));
      } else {
        node.refuseName("word", node.key(), WORDS);
      }
    }
    return Map.copyOf(words);
  }

  private static Settings section(Node root, String name, List<Setting<?>> declared) {
    return root.find(name)
        .map(node -> node.settings(declared))
        .orElseGet(() -> new Settings(Map.of()));
  }

  private static Setting<String> key(String job, String description) {
    return Setting.text(job, description).orElse(job.toUpperCase(Locale.ROOT));
  }
}
