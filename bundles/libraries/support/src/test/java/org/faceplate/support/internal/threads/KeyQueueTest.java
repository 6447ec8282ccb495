package org.faceplate.support.internal.threads;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.faceplate.api.keys.KeyEventType.CLICK;
import static org.faceplate.api.keys.KeyEventType.PRESS;
import static org.faceplate.api.keys.KeyEventType.RELEASE;
import static org.faceplate.api.keys.KeyEventType.REPEAT;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.junit.jupiter.api.Test;

class KeyQueueTest {
  private final KeyQueue queue = new KeyQueue();
  private long sequence;

  @Test
  void repeatsGoFirst() {
    offer("UP", PRESS);
    IntStream.range(0, 1000).forEach(i -> offer("UP", REPEAT));
    offer("UP", RELEASE);
    IntStream.range(0, 100).forEach(i -> offer("DOWN", PRESS, RELEASE));

    List<KeyEvent> events = drain();
    assertThat(events).filteredOn(event -> event.type() != REPEAT).hasSize(202);
    assertThat(events).extracting(KeyEvent::sequence).isSorted();
  }

  @Test
  void aFullQueueDropsWholeKeystrokesAndOwesEveryRelease() {
    offer("HELD", PRESS);
    IntStream.range(0, 1000).forEach(i -> offer("UP", PRESS, RELEASE, CLICK));
    offer("HELD", RELEASE);

    List<KeyEvent> events = drain();
    assertThat(events)
        .hasSizeBetween(KeyQueue.CAPACITY, KeyQueue.CAPACITY + 2)
        .last()
        .matches(event -> event.is("HELD", RELEASE));
    assertThat(
            events.stream()
                .filter(event -> event.key().equals("UP") && event.type() != CLICK)
                .map(event -> event.type().name().substring(0, 1))
                .collect(joining()))
        .matches("(PR)+");
    assertThat(queue.dropped()).isPositive();
  }

  @Test
  void aKeystrokeWhosePressWasMissedIsLeftOut() {
    offer("UP", REPEAT, RELEASE, CLICK);
    assertThat(drain()).isEmpty();
  }

  private void offer(String key, KeyEventType... types) {
    Stream.of(types)
        .forEach(
            type ->
                queue.offer(
                    new KeyEvent(
                        "front", key, type, Instant.EPOCH, ++sequence, Duration.ZERO, false),
                    true,
                    true));
  }

  private List<KeyEvent> drain() {
    return Stream.generate(queue::poll).takeWhile(Objects::nonNull).toList();
  }
}
