package org.faceplate.operator.plan;

import java.time.Duration;
import java.util.Map;
import org.faceplate.api.screen.MenuKeys;

/**
 * How a panel is worked: the sections {@code keys}, {@code timing} and {@code words}.
 *
 * @param guard for how long an alarm takes no key once it is on the glass
 * @param remind after how long without a key the alarms that were put aside come back
 * @param menuTimeout after how long without a key the menu closes
 */
public record Operation(
    MenuKeys keys,
    Duration guard,
    Duration remind,
    Duration menuTimeout,
    Map<String, String> words) {

  /** Returns what the glass shows for one of Faceplate's own words. */
  public String word(String word) {
    return words.getOrDefault(word, word);
  }
}
