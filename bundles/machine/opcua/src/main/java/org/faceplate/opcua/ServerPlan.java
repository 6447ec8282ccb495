package org.faceplate.opcua;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.Connection;
import org.faceplate.spi.source.SourcePlan;
import org.faceplate.spi.source.SourceSink;
import org.jspecify.annotations.Nullable;

/** One source as configured. */
record ServerPlan(OpcUaDriver driver, ServerSettings server) implements SourcePlan<NodeAddress> {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127(\\.[0-9]{1,3}){3}|\\[::1]");

  /**
   * Written out, since Java 17 keeps the last record whose generated equals it has linked, and with
   * it this bundle's large class loader after an update.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ServerPlan that
        && driver.equals(that.driver)
        && server.equals(that.server);
  }

  @Override
  public int hashCode() {
    return server.hashCode();
  }

  @Override
  public String toString() {
    return describe();
  }

  @Override
  public String describe() {
    return server.toString();
  }

  @Override
  public Optional<NodeAddress> address(Settings tag, int registers, boolean written) {
    return NodeAddress.read(tag);
  }

  @Override
  public Optional<Duration> freshFor() {
    return Optional.of(server.freshFor());
  }

  /** One time-out each to send it, to get the answer, and to read it back. */
  @Override
  public Duration writeTime() {
    return server.timeout().multipliedBy(3).plusSeconds(1);
  }

  @Override
  public boolean reachesOtherMachines() {
    return !LOOPBACK.matcher(server.host()).matches();
  }

  @Override
  public List<String> warnings() {
    if (server.needsTrust() && server.trusted().isEmpty()) {
      return List.of(
          "no certificate is trusted yet, so it gives no values; " + ServerSettings.HOW_TO_TRUST);
    }
    return server.protection() == ServerSettings.Protection.NONE && reachesOtherMachines()
        ? List.of("with security: none, anyone on the network can forge its values and writes")
        : List.of();
  }

  @Override
  public Connection<NodeAddress> open(List<NodeAddress> addresses, SourceSink sink)
      throws IOException {
    return driver.open(server, addresses, sink);
  }
}
