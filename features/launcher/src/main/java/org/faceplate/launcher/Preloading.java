package org.faceplate.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.text.SimpleDateFormat;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Readies slow parts of the JDK on another core, in the order in which the start needs them. */
final class Preloading {
  private Preloading() {}

  static void start() {
    Thread thread = new Thread(Preloading::load, "faceplate-preloading");
    thread.setDaemon(true);
    thread.start();
  }

  private static void load() {
    // The log's times, and then the descriptions of components.
    var unused = new SimpleDateFormat("yyyy").format(0);
    try {
      SAXParserFactory.newInstance()
          .newSAXParser()
          .parse(new ByteArrayInputStream("<a b='c'/>".getBytes(UTF_8)), new DefaultHandler());
    } catch (ParserConfigurationException | SAXException | IOException e) {
      // Declarative Services will meet the same, and report it.
    }
  }
}
