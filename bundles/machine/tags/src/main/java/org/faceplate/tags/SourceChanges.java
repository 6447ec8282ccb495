package org.faceplate.tags;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.faceplate.tags.file.SourceSpec;

/** Says what stays of a source when its file is read again. A driver serves the new reading. */
final class SourceChanges {
  private SourceChanges() {}

  /** Returns whether the open source can serve the new reading too. */
  static boolean canStayOpen(OpenSource open, SourceSpec before, SourceSpec after) {
    SourceSpec.Served served = after.served().orElseThrow();
    return !open.isClosed()
        && hasSamePlan(before, served)
        && isTrue(served, () -> open.served().addresses().equals(served.addresses()))
        // An address whose tags are all new would wait for a value that may not come again.
        && keepsATagAtEachAddress(before, after);
  }

  /** Returns the names of the tags that are read from the same place as before. */
  static Set<String> unmovedTags(SourceSpec before, SourceSpec after) {
    if (!hasSamePlan(before, after.served().orElseThrow())) {
      return Set.of();
    }
    SourceSpec.Served old = before.served().orElseThrow();
    SourceSpec.Served now = after.served().orElseThrow();
    Map<String, Integer> oldIndexes = addressIndexes(before);
    Map<String, Integer> indexes = addressIndexes(after);
    return now.driver()
        .ask(
            () ->
                indexes.keySet().stream()
                    .filter(
                        tag ->
                            oldIndexes.containsKey(tag)
                                && old.addresses()
                                    .get(oldIndexes.get(tag))
                                    .equals(now.addresses().get(requireNonNull(indexes.get(tag)))))
                    .collect(toSet()))
        .value()
        .orElse(Set.of());
  }

  private static boolean keepsATagAtEachAddress(SourceSpec before, SourceSpec after) {
    Map<String, Integer> old = addressIndexes(before);
    Map<String, Integer> now = addressIndexes(after);
    return now.keySet().stream()
            .filter(tag -> Objects.equals(old.get(tag), now.get(tag)))
            .map(now::get)
            .distinct()
            .count()
        == after.served().orElseThrow().addresses().size();
  }

  private static Map<String, Integer> addressIndexes(SourceSpec source) {
    Map<String, Integer> indexes = new HashMap<>();
    for (int i = 0; i < source.tags().size(); i++) {
      indexes.put(
          source.tags().get(i).info().name(), source.served().orElseThrow().addressOfTag().get(i));
    }
    return indexes;
  }

  private static boolean hasSamePlan(SourceSpec before, SourceSpec.Served served) {
    return before
        .served()
        .filter(
            old ->
                old.driver().equals(served.driver())
                    && isTrue(served, () -> old.plan().equals(served.plan())))
        .isPresent();
  }

  private static boolean isTrue(SourceSpec.Served served, Supplier<Boolean> question) {
    return served.driver().ask(question).value().orElse(false);
  }
}
