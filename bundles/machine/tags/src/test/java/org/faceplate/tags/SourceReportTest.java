package org.faceplate.tags;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.junit.jupiter.api.Test;

class SourceReportTest extends OnPaper {
  private static final String FILE = HEAD + "  t: {from: plc, at: v1, write: true}";

  @Test
  void aSourceAndAFileSayWhatTheyAre() {
    save(FILE);

    assertThat(report("source:plc").facts().source()).hasValue("plc");
    assertThat(report("source:plc").facts().panelFile()).isEmpty();
    assertThat(report("a.hmi.yaml").facts().panelFile()).hasValue("a");
    assertThat(report("a.hmi.yaml").facts().source()).isEmpty();
  }

  @Test
  void aDriverThatHangsInAWriteIsReportedUntilItReturns() throws Exception {
    save(FILE);
    List<Report> meanwhile = new ArrayList<>();
    paper.trouble =
        call -> {
          pass(9000);
          meanwhile.add(report("source:plc"));
          pass(2000);
          meanwhile.add(report("source:plc"));
        };
    write("t", 1);
    paper.trouble = call -> {};

    assertThat(meanwhile)
        .extracting(Report::code)
        .containsExactly(ReasonCode.OK, ReasonCode.PLUGIN_FAILED);
    assertThat(meanwhile.get(1).state()).isEqualTo(State.DEGRADED);
    assertThat(meanwhile.get(1).reason()).contains("does not return from a write");
    assertThat(report("source:plc").state()).isEqualTo(State.ONLINE);
  }
}
