package org.faceplate.launcher.check;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.faceplate.launcher.folder.BundleJar;
import org.faceplate.spi.settings.Refusal;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Reads a jar's Declarative Services descriptions, so that a plug-in needs no second list of
 * itself.
 */
final class ComponentDescriptions {
  private ComponentDescriptions() {}

  /**
   * Returns the classes of the components that provide one of some services; none if it is no
   * bundle.
   */
  static List<String> providing(Set<String> services, Path file) {
    List<String> classes = new ArrayList<>();
    try (JarFile jar = new JarFile(file.toFile())) {
      String header = BundleJar.read(file, file).headers().getOrDefault("Service-Component", "");
      Pattern named =
          Pattern.compile(
              Stream.of(header.split(","))
                  .map(path -> Pattern.quote(path.strip()).replace("*", "\\E[^/]*\\Q"))
                  .collect(joining("|")));
      DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
      parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      for (JarEntry entry :
          jar.stream().filter(any -> named.matcher(any.getName()).matches()).toList()) {
        Element root =
            parsers.newDocumentBuilder().parse(jar.getInputStream(entry)).getDocumentElement();
        if (attributes(root, "provide", "interface").anyMatch(services::contains)) {
          attributes(root, "implementation", "class").forEach(classes::add);
        }
      }
    } catch (IOException
        | Refusal
        | javax.xml.parsers.ParserConfigurationException
        | org.xml.sax.SAXException e) {
      // What is wrong with a jar as a whole is said where the jar is checked.
    }
    return classes;
  }

  private static Stream<String> attributes(Element root, String tag, String attribute) {
    NodeList found = root.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength())
        .mapToObj(i -> ((Element) found.item(i)).getAttribute(attribute));
  }
}
