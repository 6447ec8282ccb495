package org.faceplate.web;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.faceplate.spi.settings.Settings;

/**
 * The page's whole configuration.
 *
 * @param ports the first of these that is free is used; 0 stands for any
 */
record Setup(boolean whiteboard, String host, List<Integer> ports, Gate gate) {
  private static final int SHORTEST_TOKEN = 16;

  /** Reads a configuration, and notes its faults in the settings. */
  static Setup read(Settings settings) {
    boolean whiteboard = settings.get(WebSettings.SERVER).equals("whiteboard");
    String host = settings.find(WebSettings.HOST).orElse("127.0.0.1").replaceAll("^\\[|]$", "");
    Optional<Integer> port = settings.find(WebSettings.PORT);
    Gate gate = new Gate(settings.get(WebSettings.TOKEN), names(settings));
    if (whiteboard && (port.isPresent() || settings.find(WebSettings.HOST).isPresent())) {
      settings.refuse(
          WebSettings.SERVER, "is whiteboard, which has its own address; delete host and port");
    }
    if (!host.matches("[A-Za-z0-9.-]+|[0-9A-Fa-f.]*:[0-9A-Fa-f.]*:[0-9A-Fa-f:.]*")) {
      settings.refuseValue(WebSettings.HOST, "an address without a port, or 0.0.0.0 for all");
    } else if (gate.token().isEmpty() && (!Gate.isLoopback(host) || !gate.names().isEmpty())) {
      settings.refuse(
          WebSettings.TOKEN,
          "is missing, and other machines could reach the page; set it to a secret of at least "
              + SHORTEST_TOKEN
              + " characters");
    }
    if (!gate.token().isEmpty() && !gate.token().matches("[!-~]{" + SHORTEST_TOKEN + ",512}")) {
      settings.refuse(
          WebSettings.TOKEN,
          "will not do; use " + SHORTEST_TOKEN + " to 512 ASCII characters and no space");
    }
    return new Setup(whiteboard, host, List.of(port.orElse(8080)), gate);
  }

  /** Returns this setup on a server of its own, with other ports. */
  Setup withPorts(List<Integer> others) {
    return new Setup(false, host, others, gate);
  }

  private static Set<String> names(Settings settings) {
    List<String> names = settings.get(WebSettings.ALLOWED_HOSTS);
    if (!names.stream().allMatch(name -> name.matches("[A-Za-z0-9_.-]+"))) {
      settings.refuseValue(
          WebSettings.ALLOWED_HOSTS, "host names without a scheme, a port or a wildcard");
    }
    return names.stream().map(name -> name.toLowerCase(Locale.ROOT)).collect(toSet());
  }
}
