package example;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.faceplate.exam.Faceplate;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * Maven chooses the libraries' versions for an outside project, and every bundle must take them.
 */
@RunWith(PaxExam.class)
public class BundlesIT {
  @Configuration
  public Option[] provision() {
    return new Option[] {Faceplate.inFelix()};
  }

  @Test
  public void everyBundleOfTheKitRuns() {
    List<Bundle> ours =
        Stream.of(FrameworkUtil.getBundle(getClass()).getBundleContext().getBundles())
            .filter(bundle -> bundle.getSymbolicName().startsWith("org.faceplate."))
            .toList();

    assertTrue(ours.stream().anyMatch(bundle -> bundle.getSymbolicName().endsWith(".screens")));
    assertEquals(
        List.of(), ours.stream().filter(bundle -> bundle.getState() != Bundle.ACTIVE).toList());
  }
}
