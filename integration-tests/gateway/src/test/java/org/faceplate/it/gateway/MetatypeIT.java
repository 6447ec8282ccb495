package org.faceplate.it.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Metatype, the manual and the code that reads a configuration must name the same keys. */
class MetatypeIT {
  private static final Pattern DESIGNATE =
      Pattern.compile("<Designate (?:factoryPid|pid)=\"(faceplate[^\"]+)\"");
  private static final Pattern ATTRIBUTE = Pattern.compile("<AD id=\"([^\"]+)\"");

  @Test
  void eachConfigurationIsDescribedWithExactlyItsKeys(@TempDir Path folder) throws IOException {
    Map<String, Set<String>> described = new TreeMap<>();
    try (Stream<Path> files = Files.list(Checkout.gateway("bundles"))) {
      for (Path file : files.toList()) {
        describe(file, described);
      }
    }
    for (String pid : described.keySet()) {
      Files.writeString(folder.resolve(pid + "-x.cfg"), "no.such.key = 1\n");
    }
    String manual = manual();

    List<String> faults = Run.faceplate("check", folder).out();

    assertThat(described).containsKeys("faceplate.bus.sim", "faceplate.lc75817", "faceplate.keys");
    described.forEach(
        (pid, keys) -> {
          String read =
              faults.stream()
                  .filter(fault -> fault.contains(pid + "-x.cfg:1: no.such.key"))
                  .findFirst()
                  .orElseThrow()
                  .replaceFirst(".*use one of ", "");
          keys.add("name");
          assertThat(read.split(", ")).as(pid).containsExactlyInAnyOrderElementsOf(keys);
          assertThat(keys)
              .as(pid)
              .allMatch(key -> manual.contains("`" + key + "`"), "is in the manual");
        });
  }

  private static void describe(Path file, Map<String, Set<String>> described) throws IOException {
    try (JarFile jar = new JarFile(file.toFile())) {
      for (JarEntry entry :
          jar.stream()
              .filter(any -> any.getName().matches("OSGI-INF/metatype/.+\\.xml"))
              .toList()) {
        String xml = new String(jar.getInputStream(entry).readAllBytes(), UTF_8);
        DESIGNATE
            .matcher(xml)
            .results()
            .forEach(
                pid ->
                    described.put(
                        pid.group(1),
                        ATTRIBUTE
                            .matcher(xml)
                            .results()
                            .map(key -> key.group(1))
                            .collect(Collectors.toCollection(TreeSet::new))));
      }
    }
  }

  private static String manual() throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> pages = Files.list(Checkout.path("docs"))) {
      for (Path page : pages.filter(file -> file.toString().endsWith(".md")).toList()) {
        text.append(Files.readString(page));
      }
    }
    return text.toString();
  }
}
