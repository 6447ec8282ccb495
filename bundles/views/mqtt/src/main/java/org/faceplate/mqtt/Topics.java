package org.faceplate.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.mqtt.command.Command;
import org.faceplate.mqtt.command.CommandParser;

/** The topics of one gateway: {@code ROOT/status} and {@code ROOT/DEVICE/LEAF}. */
record Topics(String root) {
  static final String SCREEN = "screen";
  static final String OUTPUT = "output";

  private static final Pattern COMMAND = Pattern.compile("[^/]*/(screen|output(/[^/]*)?)");
  private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N}_.-]");

  /** Returns a device's level of a topic. A refused device may have any name, wildcards too. */
  static String level(String device) {
    return UNSAFE
        .matcher(device)
        .replaceAll(
            unsafe ->
                Matcher.quoteReplacement(
                    URLEncoder.encode(unsafe.group(), UTF_8).replace("+", "%20")));
  }

  /** Has no '/', since brokers refuse that in an id which an access list may use. */
  String clientId() {
    return root.replace('/', ':');
  }

  String status() {
    return root + "/status";
  }

  String of(String level, String leaf) {
    return root + "/" + level + "/" + leaf;
  }

  /** No device's topic has this shape, whatever the device and the tag are called. */
  String tag(String name) {
    return of("machine", "tags/" + level(name));
  }

  String alarm(String name) {
    return of("machine", "alarms/" + level(name));
  }

  /** Returns whether one of the command filters matches a topic. */
  boolean isCommand(String topic) {
    return topic.startsWith(root + "/")
        && COMMAND.matcher(topic.substring(root.length() + 1)).matches();
  }

  List<String> commandFilters() {
    return List.of(of("+", SCREEN), of("+", OUTPUT), of("+", OUTPUT + "/+"));
  }

  /** Returns the device's level in a topic that one of the command filters matched. */
  String levelIn(String topic) {
    return topic.substring(root.length() + 1, topic.indexOf('/', root.length() + 1));
  }

  /** Reads a message on such a topic. */
  Command command(String topic, byte[] payload) {
    String leaf = topic.substring(topic.indexOf('/', root.length() + 1) + 1);
    if (leaf.startsWith(OUTPUT + "/")) {
      return CommandParser.output(leaf.substring(OUTPUT.length() + 1), payload);
    }
    return leaf.equals(OUTPUT) ? CommandParser.output(payload) : CommandParser.screen(payload);
  }
}
