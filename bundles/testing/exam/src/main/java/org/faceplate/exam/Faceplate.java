package org.faceplate.exam;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.composite;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.ops4j.pax.exam.Option;

/**
 * Pax Exam options that install this kit, Faceplate's bundles and some of your own. Faceplate's are
 * those on the test's class path: the core, the drivers and the simulator come with this kit, and
 * any other is one more dependency.
 */
public final class Faceplate {
  private static final Set<String> NEEDED =
      Set.of(
          "org.apache.felix.scr",
          "org.osgi.service.component",
          "org.osgi.util.function",
          "org.osgi.util.promise");

  private Faceplate() {}

  /** Returns the option for Pax Exam's native container, with the paths of your bundles' jars. */
  public static Option inFelix(String... jars) {
    return composite(
        junitBundles(),
        systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level").value("WARN"),
        onClassPath("org.apache.felix.configadmin"::equals),
        bundles(jars));
  }

  /**
   * Returns the option for Pax Exam's Karaf container. Karaf boots without its SSH and JMX servers.
   *
   * @param distribution Karaf's archive, with the name that it has in a Maven repository
   * @param jars the paths of your bundles' jars
   */
  public static Option inKaraf(Path distribution, String... jars) {
    return composite(KarafOptions.of(distribution), bundles(jars));
  }

  private static Option bundles(String... jars) {
    return composite(
        systemProperty(ExamPanel.BASE).value(Path.of("").toAbsolutePath().toString()),
        onClassPath(
            name ->
                NEEDED.contains(name)
                    || (name.startsWith("org.faceplate.")
                        && !name.equals("org.faceplate.testkit"))),
        composite(Stream.of(jars).map(Faceplate::jar).toArray(Option[]::new)));
  }

  private static Option jar(String path) {
    Path jar = Path.of(path).toAbsolutePath().normalize();
    if (!Files.isRegularFile(jar)) {
      throw new IllegalArgumentException(
          jar + ": no such jar; build it first, and run this test with Failsafe");
    }
    return bundle(jar.toUri().toString());
  }

  private static Option onClassPath(Predicate<String> symbolicNames) {
    List<Option> found = new ArrayList<>();
    try {
      for (URL manifest :
          Collections.list(Faceplate.class.getClassLoader().getResources(JarFile.MANIFEST_NAME))) {
        if (manifest.openConnection() instanceof JarURLConnection jar) {
          String name = jar.getMainAttributes().getValue("Bundle-SymbolicName");
          if (name != null && symbolicNames.test(name.replaceFirst(";.*", ""))) {
            found.add(bundle(jar.getJarFileURL().toString()));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return composite(found.toArray(Option[]::new));
  }
}
