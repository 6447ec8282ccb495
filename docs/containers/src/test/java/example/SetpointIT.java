package example;

import org.faceplate.exam.ExamPanel;
import org.faceplate.exam.Faceplate;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;

@RunWith(PaxExam.class)
public class SetpointIT {
  @Configuration
  public Option[] provision() {
    return new Option[] {Faceplate.inFelix("../examples/setpoint/target/setpoint.jar")};
  }

  @Test
  public void upRaisesTheSetpoint() {
    try (ExamPanel front = ExamPanel.add("front", "lc75817", "../examples/gateway/front.csv")) {
      front.awaitText("60.0").press("UP").awaitText("60.5");
    }
  }
}
