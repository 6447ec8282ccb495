package org.faceplate.web.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FeedTest {
  private final Fixture gateway = new Fixture();
  private final Feed feed = new Feed(gateway.services, gateway.time);

  @Test
  void aViewerGetsEverythingAndThenOnlySignsOfLife() throws IOException {
    List<String> sent = watch(2, () -> {});

    assertThat(sent.get(0)).startsWith("event: snapshot\n").contains("event: glass\n", "HELLO");
    assertThat(sent.get(1)).isEqualTo(": alive\n\n");
  }

  @Test
  void aSlowViewerGetsTheLatestPictureAndNoneBetween() throws IOException {
    List<String> sent = watch(2, () -> List.of("ONE", "TWO", "LAST").forEach(gateway::show));

    assertThat(sent.get(1)).contains("LAST").doesNotContain("\"ONE", "\"TWO");
  }

  private List<String> watch(int writes, Runnable whileWriting) throws IOException {
    List<String> sent = new ArrayList<>();
    feed.stream(
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            sent.add(toString(UTF_8));
            reset();
            whileWriting.run();
            if (sent.size() == writes) {
              feed.close();
            }
          }
        });
    return sent;
  }
}
