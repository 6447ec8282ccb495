package org.faceplate.web;

import java.util.List;
import org.faceplate.spi.settings.ConfigurationCheck;
import org.faceplate.spi.settings.Settings;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The Metatype of the page. */
@ObjectClassDefinition(name = "Faceplate web page")
interface WebConfig {
  String PID = "faceplate.web";

  @AttributeDefinition(
      description = "A port of its own, or the container's HTTP Whiteboard.",
      required = false,
      defaultValue = "own",
      options = {@Option(value = "own"), @Option(value = "whiteboard")})
  String server();

  @AttributeDefinition(
      description = "The address to listen on; by default 127.0.0.1. Beyond loopback, set token.",
      required = false)
  String host();

  @AttributeDefinition(description = "The port; by default 8080, and 0 for any.", required = false)
  int port();

  @AttributeDefinition(
      description = "A secret of at least 16 characters that every viewer must know.",
      required = false,
      type = AttributeType.PASSWORD)
  String token();

  @AttributeDefinition(
      description = "The host names by which viewers call the gateway, with commas between.",
      required = false)
  String allowed_hosts();

  /** Lets {@code check} read this configuration. */
  final class Check implements ConfigurationCheck {
    @Override
    public String pid() {
      return PID;
    }

    @Override
    public List<String> check(Settings settings) {
      Setup setup = Setup.read(settings);
      String place =
          setup.whiteboard() ? "the HTTP Whiteboard" : setup.host() + ":" + setup.ports().get(0);
      return List.of("a page on " + place + ", " + setup.gate());
    }
  }
}
