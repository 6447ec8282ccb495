package org.faceplate.opcua;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Where a server is, and how to get in.
 *
 * @param trusted the certificates of which the server must have one
 */
record ServerSettings(
    String url,
    String host,
    int port,
    Protection protection,
    List<X509Certificate> trusted,
    String username,
    String password,
    Duration poll,
    Duration timeout) {
  static final String HOW_TO_TRUST =
      "run it once without trust, and hmi:status gives the server's fingerprint and a copy of its"
          + " certificate";

  private static final String EXAMPLE = "opc.tcp://HOST:4840, with the server's path if it has one";
  private static final int DEFAULT_PORT = 4840;
  private static final int LARGEST_TRUST_FILE = 1 << 16;
  private static final Pattern ADDRESS =
      Pattern.compile("opc\\.tcp://([\\w.-]+|\\[[\\p{XDigit}:.]+])(?::([0-9]{1,5}))?(/\\P{Cc}*)?");

  private static final Setting<String> URL =
      Setting.text("url", EXAMPLE + ".").required("set it to " + EXAMPLE);
  private static final Setting<String> SECURITY =
      Setting.choice(
              "security",
              List.of("encrypt", "sign", "none"),
              "Whether messages are signed and encrypted, only signed, or neither.")
          .orElse("encrypt");
  private static final Setting<Path> TRUST =
      Setting.file("trust", "The server's own certificate, as DER or PEM.");
  private static final Setting<String> USERNAME =
      Setting.text("username", "The account at the server; by default none.");
  private static final Setting<String> PASSWORD = Setting.secret("password", "Its password.");
  private static final Setting<Path> PASSWORD_FILE =
      Setting.file("password.file", "A file whose first line is the password.");
  private static final Setting<Duration> POLL =
      Setting.duration(
              "poll",
              Duration.ofMillis(10),
              Duration.ofMinutes(10),
              "How often the server looks for changes, and sends them.")
          .orElse(Duration.ofMillis(250));
  private static final Setting<Duration> TIMEOUT =
      Setting.duration(
              "timeout",
              Duration.ofMillis(100),
              Duration.ofMinutes(1),
              "How long the server may take to answer.")
          .orElse(Duration.ofSeconds(3));

  static final List<Setting<?>> ALL =
      List.of(URL, SECURITY, TRUST, USERNAME, PASSWORD, PASSWORD_FILE, POLL, TIMEOUT);

  /** The values of {@code security}. */
  enum Protection {
    ENCRYPT,
    SIGN,
    NONE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static ServerSettings read(Settings source) {
    String url = source.get(URL);
    Matcher address = ADDRESS.matcher(url);
    boolean found = address.matches();
    int port =
        found && address.group(2) != null ? Integer.parseInt(address.group(2)) : DEFAULT_PORT;
    if (url.contains("@")) {
      source.refuse(URL, "holds credentials; put them in username and password");
    } else if (!url.isEmpty() && (!found || port < 1 || port > 65_535)) {
      source.refuseValue(URL, EXAMPLE);
    }
    String host = found ? address.group(1) : "";
    String path = found ? requireNonNullElse(address.group(3), "") : "";
    ServerSettings server =
        new ServerSettings(
            "opc.tcp://" + host + ":" + port + path,
            host,
            port,
            Protection.valueOf(source.get(SECURITY).toUpperCase(Locale.ROOT)),
            trusted(source),
            source.get(USERNAME),
            password(source),
            source.get(POLL),
            source.get(TIMEOUT));
    if (!server.needsTrust() && source.text(TRUST).isPresent()) {
      source.refuse(TRUST, "protects nothing with security: none; take one of the two away");
    }
    return server;
  }

  /** A password is encrypted for the server's certificate, also where nothing else is. */
  boolean needsTrust() {
    return protection != Protection.NONE || !username.isEmpty();
  }

  /** Returns how often a server that has no change to tell is asked to say so. */
  Duration keepAlive() {
    return Collections.max(List.of(poll, Duration.ofSeconds(1)));
  }

  Duration freshFor() {
    return keepAlive().plus(timeout);
  }

  /** Has no secret. */
  @Override
  public String toString() {
    return url
        + ", security "
        + protection
        + (username.isEmpty() ? "" : ", as " + username)
        + trusted.stream()
            .map(certificate -> ", trusting " + CertificateFolder.fingerprint(certificate))
            .collect(joining());
  }

  /** Written out, for the reason that {@link ServerPlan#equals} gives. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ServerSettings that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    return List.of(url, protection, trusted, username, password, poll, timeout);
  }

  private static String password(Settings source) {
    Optional<String> typed = source.find(PASSWORD);
    Optional<String> kept =
        source
            .textFile(PASSWORD_FILE)
            .map(file -> file.file().text().lines().findFirst().orElse(""));
    if (typed.isPresent() && kept.isPresent()) {
      source.refuse(PASSWORD_FILE, "is set as well as password; keep one");
    }
    Optional<String> password = typed.or(() -> kept);
    if (password.isPresent() && source.text(USERNAME).isEmpty()) {
      source.refuse(USERNAME, "is missing; name the account that the password is for");
    }
    return password.orElse("");
  }

  private static List<X509Certificate> trusted(Settings source) {
    Optional<Path> file = source.find(TRUST);
    if (file.isEmpty()) {
      if (source.text(TRUST).isPresent()) {
        source.refuse(TRUST, "needs the server's certificate; export it there, or " + HOW_TO_TRUST);
      }
      return List.of();
    }
    String why = "it holds none";
    if (Files.isRegularFile(file.get())) {
      try (InputStream in = Files.newInputStream(file.get())) {
        List<X509Certificate> all = CertificateFolder.decode(in.readNBytes(LARGEST_TRUST_FILE));
        if (!all.isEmpty()) {
          return all;
        }
      } catch (IOException e) {
        why = "it cannot be read";
      } catch (CertificateException e) {
        why = "it is of another kind";
      }
    }
    source.refuse(
        TRUST,
        "gives no certificate, since %s; name the server's certificate as a DER or PEM file that the gateway's user may read"
            .formatted(why));
    return List.of();
  }
}
