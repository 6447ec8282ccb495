package org.faceplate.it.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.faceplate.it.harness.Checkout;

/** Builds a bundle as an outsider does: with javac and bnd, against exported contracts alone. */
final class OutsideBuild {
  private final String name;
  private final Map<String, String> sources = new TreeMap<>();
  private final Map<String, String> headers = new HashMap<>();
  private final List<Path> classPath = new ArrayList<>();

  /** Starts a bundle that is compiled against today's api and spi. */
  OutsideBuild(String name) {
    this(
        name,
        Checkout.gateway("bundles/org.faceplate.api.jar"),
        Checkout.gateway("bundles/org.faceplate.spi.jar"));
  }

  OutsideBuild(String name, Path... contracts) {
    this.name = name;
    classPath.addAll(List.of(contracts));
    Stream.of(
            "bundles/org.osgi.util.promise.jar",
            "bundles/org.osgi.util.function.jar",
            "lib/org.apache.felix.framework.jar")
        .map(Checkout::gateway)
        .forEach(classPath::add);
    Stream.of(
            org.osgi.service.component.annotations.Component.class,
            org.osgi.annotation.bundle.Export.class,
            org.jspecify.annotations.NullMarked.class)
        .map(
            type ->
                Path.of(
                    URI.create(
                        type.getProtectionDomain().getCodeSource().getLocation().toString())))
        .forEach(classPath::add);
  }

  /** Starts with one of the manual's plug-ins. */
  static OutsideBuild plugin(String example) throws IOException {
    return new OutsideBuild("example." + example)
        .sources(Checkout.path("docs/examples/plugins/" + example));
  }

  OutsideBuild sources(Path project) throws IOException {
    Path root = project.resolve("src/main/java");
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        sources.put(root.relativize(file).toString(), Files.readString(file));
      }
    }
    return this;
  }

  OutsideBuild source(String file, String text) {
    sources.put(file, text);
    return this;
  }

  /** Replaces some text of the sources, which must be there. */
  OutsideBuild edit(String old, String replacement) {
    assertThat(sources.values()).anyMatch(text -> text.contains(old));
    sources.replaceAll((file, text) -> text.replace(old, replacement));
    return this;
  }

  OutsideBuild header(String key, String value) {
    headers.put(key, value);
    return this;
  }

  /** Builds it, and renames the whole jar into place. */
  Path into(Path jar) throws Exception {
    Path work = Files.createTempDirectory(jar.getParent(), "build");
    Path classes = Files.createDirectory(work.resolve("classes"));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-nowarn",
                "-encoding",
                "UTF-8",
                "-d",
                classes.toString(),
                "-cp",
                classPath.stream().map(Path::toString).collect(joining(File.pathSeparator))));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = work.resolve(source.getKey());
      Files.createDirectories(file.getParent());
      arguments.add(Files.writeString(file, source.getValue()).toString());
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int exit =
        javax.tools.ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(exit).as(errors.toString(UTF_8)).isZero();
    try (aQute.bnd.osgi.Builder bnd = new aQute.bnd.osgi.Builder()) {
      bnd.addClasspath(classes.toFile());
      for (Path library : classPath) {
        bnd.addClasspath(library.toFile());
      }
      bnd.setProperty("Bundle-SymbolicName", name);
      bnd.setProperty("-includeresource", classes.toString());
      headers.forEach(bnd::setProperty);
      bnd.build().write(work.resolve("bundle.part").toFile());
      assertThat(bnd.getErrors()).isEmpty();
    }
    return Files.move(
        work.resolve("bundle.part"),
        jar,
        StandardCopyOption.REPLACE_EXISTING,
        StandardCopyOption.ATOMIC_MOVE);
  }
}
