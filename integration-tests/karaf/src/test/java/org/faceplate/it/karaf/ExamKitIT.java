package org.faceplate.it.karaf;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.faceplate.exam.ExamPanel;
import org.faceplate.exam.Faceplate;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;

/** The Pax Exam kit in Karaf. The manual's own test uses it in Felix. */
@RunWith(PaxExam.class)
public class ExamKitIT {
  private static final String EXAMPLES = "../../docs/examples/";

  @Configuration
  public Option[] karaf() throws IOException {
    return new Option[] {
      Faceplate.inKaraf(
          Path.of(System.getProperty("karaf.archive")), EXAMPLES + "setpoint/target/setpoint.jar"),
      OfflineKaraf.options()
    };
  }

  @Test
  public void aKeyReachesTheAppAndAWrongTableIsNamed() {
    try (ExamPanel front = ExamPanel.add("front", "lc75817", EXAMPLES + "gateway/front.csv")) {
      front.awaitText("60.0").press("DOWN").awaitText("59.5");
    }
    AssertionError refusal =
        assertThrows(AssertionError.class, () -> ExamPanel.add("rear", "lc75854", "none.csv"));
    assertTrue(
        refusal.getMessage(), refusal.getMessage().contains("none.csv, which does not exist"));
  }
}
