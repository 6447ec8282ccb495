package org.faceplate.mqtt.broker;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.TrustManagerFactory;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/**
 * Where the broker is, and how to get in. Files are read for each connection, so that a renewed
 * certificate or password needs no edit.
 */
public record Access(
    String host,
    int port,
    boolean tls,
    int keepAliveSeconds,
    String username,
    String password,
    Optional<Path> passwordFile,
    Optional<Path> authorities,
    Optional<Path> keystore,
    String keystorePassword) {

  /** Not read as a URI, which takes no underscore in a host's name, as containers' names have. */
  private static final Pattern ADDRESS =
      Pattern.compile("^(mqtts?|tcp|ssl|tls)://([\\w.-]+|\\[[\\w:.%]+])(?::([0-9]{1,5})?)?/?$");

  private static final Set<String> ENCRYPTED = Set.of("mqtts", "ssl", "tls");
  private static final String EXAMPLES = "mqtt://HOST:1883, or mqtts://HOST:8883 for TLS";

  private static final Setting<String> BROKER =
      Setting.text("broker", EXAMPLES + ".").required("set it to " + EXAMPLES);
  private static final Setting<String> USERNAME =
      Setting.text("username", "The account at the broker.");
  private static final Setting<String> PASSWORD = Setting.secret("password", "Its password.");
  private static final Setting<Path> PASSWORD_FILE =
      Setting.file("password.file", "A file whose first line is the password.");
  private static final Setting<Path> AUTHORITIES =
      Setting.file("tls.ca", "A PEM file of the authorities to trust; by default Java's.");
  private static final Setting<Path> KEYSTORE =
      Setting.file("tls.keystore", "A PKCS #12 file with this gateway's key and certificate.");
  private static final Setting<String> KEYSTORE_PASSWORD =
      Setting.secret("tls.keystore.password", "That file's password.");
  private static final Setting<Integer> KEEPALIVE_S =
      Setting.integer("keepalive.s", 5, 3600, "Seconds between signs of life.").orElse(15);

  /** The settings that {@link #read} reads. */
  public static final List<Setting<?>> SETTINGS =
      List.of(
          BROKER,
          USERNAME,
          PASSWORD,
          PASSWORD_FILE,
          AUTHORITIES,
          KEYSTORE,
          KEYSTORE_PASSWORD,
          KEEPALIVE_S);

  private interface Reading {
    Object read() throws IOException;
  }

  /** Reads its keys of a configuration, and notes their faults in the settings. */
  public static Access read(Settings settings) {
    Optional<MatchResult> uri = address(settings);
    boolean tls = uri.filter(Access::isEncrypted).isPresent();
    Access access =
        new Access(
            uri.map(found -> found.group(2)).orElse(""),
            uri.map(Access::port).orElse(0),
            tls,
            settings.get(KEEPALIVE_S),
            settings.get(USERNAME),
            settings.get(PASSWORD),
            settings.find(PASSWORD_FILE),
            settings.find(AUTHORITIES),
            settings.find(KEYSTORE),
            settings.get(KEYSTORE_PASSWORD));
    if (uri.isPresent()
        && !tls
        && (access.authorities.isPresent() || access.keystore.isPresent())) {
      settings.refuse(BROKER, "is not encrypted, though tls keys are set; use mqtts://");
    }
    if (!access.password.isEmpty() && access.passwordFile.isPresent()) {
      settings.refuse(PASSWORD_FILE, "is set as well as password; keep one");
    }
    tryOut(settings, PASSWORD_FILE, access::secret);
    tryOut(settings, AUTHORITIES, access::trust);
    tryOut(settings, KEYSTORE, access::identity);
    return access;
  }

  /** Returns the broker's address, and none of the secrets. */
  @Override
  public String toString() {
    return (tls ? "mqtts://" : "mqtt://") + host + ":" + port;
  }

  String secret() throws IOException {
    try {
      return passwordFile.isEmpty()
          ? password
          : Files.readString(passwordFile.get()).lines().findFirst().orElse("");
    } catch (IOException e) {
      throw unreadable(passwordFile, "a file with the password on its first line", e);
    }
  }

  Optional<TrustManagerFactory> trust() throws IOException {
    if (authorities.isEmpty()) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(authorities.get())) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(null, null);
      for (Certificate each : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        store.setCertificateEntry("ca" + store.size(), each);
      }
      if (store.size() == 0) {
        throw new IOException("it is empty");
      }
      TrustManagerFactory factory =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      factory.init(store);
      return Optional.of(factory);
    } catch (IOException | GeneralSecurityException e) {
      throw unreadable(authorities, "a PEM file of certificates", e);
    }
  }

  Optional<KeyManagerFactory> identity() throws IOException {
    if (keystore.isEmpty()) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(keystore.get())) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(in, keystorePassword.toCharArray());
      KeyManagerFactory factory =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      factory.init(store, keystorePassword.toCharArray());
      return Optional.of(factory);
    } catch (IOException | GeneralSecurityException e) {
      throw unreadable(keystore, "a PKCS #12 file that tls.keystore.password opens", e);
    }
  }

  private static IOException unreadable(Optional<Path> file, String wanted, Exception cause) {
    return new IOException(
        "%s cannot be read (%s); name %s"
            .formatted(
                file.orElseThrow(),
                Objects.requireNonNullElse(cause.getMessage(), "it is of another kind"),
                wanted),
        cause);
  }

  private static void tryOut(Settings settings, Setting<?> setting, Reading reading) {
    try {
      reading.read();
    } catch (IOException e) {
      settings.refuse(setting, String.valueOf(e.getMessage()));
    }
  }

  private static Optional<MatchResult> address(Settings settings) {
    String text = settings.get(BROKER);
    Optional<MatchResult> address =
        ADDRESS
            .matcher(text)
            .results()
            .findFirst()
            .filter(found -> port(found) >= 1 && port(found) <= 65_535);
    if (text.contains("@")) {
      settings.refuse(BROKER, "holds credentials; put them in username and password");
    } else if (address.isEmpty() && !text.isEmpty()) {
      settings.refuseValue(BROKER, EXAMPLES);
    }
    return address;
  }

  private static boolean isEncrypted(MatchResult address) {
    return ENCRYPTED.contains(address.group(1));
  }

  private static int port(MatchResult address) {
    return address.group(3) != null
        ? Integer.parseInt(address.group(3))
        : isEncrypted(address) ? 8883 : 1883;
  }
}
