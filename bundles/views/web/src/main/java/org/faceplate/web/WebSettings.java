package org.faceplate.web;

import java.util.List;
import org.faceplate.spi.settings.ConfigurationCheck;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.osgi.service.component.annotations.Component;

/** The settings of the {@code faceplate.web} configuration. */
@Component
public final class WebSettings implements ConfigurationCheck {
  static final String PID = "faceplate.web";

  static final Setting<String> SERVER =
      Setting.choice(
              "server",
              List.of("own", "whiteboard"),
              "A port of its own, or the container's HTTP Whiteboard.")
          .orElse("own");

  /** Like the port, it declares no default, since a form must be able to leave it out. */
  static final Setting<String> HOST =
      Setting.text(
          "host", "The address to listen on; by default 127.0.0.1. Beyond loopback, set token.");

  static final Setting<Integer> PORT =
      Setting.integer("port", 0, 65_535, "The port; by default 8080, and 0 for any.");
  static final Setting<String> TOKEN =
      Setting.secret("token", "A secret of at least 16 characters that every viewer must know.");
  static final Setting<List<String>> ALLOWED_HOSTS =
      Setting.list("allowed.hosts", "The host names by which viewers call the gateway.");

  @Override
  public String pid() {
    return PID;
  }

  @Override
  public String title() {
    return "Faceplate web page";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SERVER, HOST, PORT, TOKEN, ALLOWED_HOSTS);
  }

  @Override
  public List<String> check(Settings settings) {
    Setup setup = Setup.read(settings);
    String place =
        setup.whiteboard() ? "the HTTP Whiteboard" : setup.host() + ":" + setup.ports().get(0);
    return List.of("a page on " + place + ", " + setup.gate());
  }
}
