package org.faceplate.opcua;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Arrays;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;

/** The gateway's own certificate and key, and copies of the certificates that servers offered. */
final class CertificateFolder {
  private static final String ALIAS = "gateway";

  /** The file's permissions guard the key. A password in this code would add nothing. */
  private static final String NO_PASSWORD = "";

  /** Fixed, since a gateway may have no clock when it first starts. */
  private static final Instant VALID_FROM = Instant.parse("2020-01-01T00:00:00Z");

  private static final Instant VALID_TO = Instant.parse("2049-12-31T00:00:00Z");

  /**
   * Who the gateway is to servers.
   *
   * @param file the certificate without the key, to give to a server
   */
  record Identity(KeyPair keys, X509Certificate certificate, Path file) {}

  private final Path folder;

  CertificateFolder(Path folder) {
    this.folder = folder;
  }

  static List<X509Certificate> decode(byte[] bytes) throws CertificateException {
    return CertificateFactory.getInstance("X.509")
        .generateCertificates(new ByteArrayInputStream(bytes))
        .stream()
        .map(X509Certificate.class::cast)
        .toList();
  }

  /** Gives both digests, since many servers show only the older one, as a "thumbprint". */
  static String fingerprint(X509Certificate certificate) {
    return "SHA-256 "
        + digest("SHA-256", certificate)
        + " (SHA-1 "
        + digest("SHA-1", certificate)
        + ")";
  }

  /** Returns the gateway's identity, which is made when it is first needed. */
  synchronized Identity identity() throws IOException {
    Path keystore = realFolder().resolve("gateway.p12");
    try {
      if (!Files.exists(keystore)) {
        write(keystore, newKeystore());
      }
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(new ByteArrayInputStream(Files.readAllBytes(keystore)), NO_PASSWORD.toCharArray());
      if (!(store.getCertificate(ALIAS) instanceof X509Certificate certificate)
          || !(store.getKey(ALIAS, NO_PASSWORD.toCharArray()) instanceof PrivateKey key)) {
        throw new IOException("it holds no key");
      }
      Path file = keystore.resolveSibling("gateway.der");
      write(file, certificate.getEncoded());
      return new Identity(new KeyPair(certificate.getPublicKey(), key), certificate, file);
    } catch (IOException | GeneralSecurityException e) {
      throw new IOException(
          "the gateway's key cannot be kept in or read from %s (%s); make its folder writable, or delete it to get a new one"
              .formatted(keystore, e),
          e);
    }
  }

  /** Keeps one copy for each server, so that no server can fill the disk. */
  synchronized Path keepOffered(ServerSettings server, X509Certificate offered)
      throws IOException, CertificateException {
    String name = server.host().replaceAll("[^\\w.-]", "_") + "-" + server.port();
    Path file = realFolder().resolve("offered-" + name + ".der");
    write(file, offered.getEncoded());
    return file;
  }

  /** A bundle's data folder may be a link in a cache, which is no path to tell a user. */
  private Path realFolder() throws IOException {
    return (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
  }

  private static byte[] newKeystore() throws IOException, GeneralSecurityException {
    KeyPair keys = SelfSignedCertificateGenerator.generateRsaKeyPair(2048);
    String host = hostName();
    X509Certificate certificate;
    try {
      certificate =
          new SelfSignedCertificateGenerator()
              .generateSelfSigned(
                  keys,
                  Date.from(VALID_FROM),
                  Date.from(VALID_TO),
                  "Faceplate@" + host,
                  "Faceplate",
                  null,
                  null,
                  null,
                  null,
                  "urn:faceplate:" + UUID.randomUUID(),
                  List.of(host),
                  List.of(),
                  "SHA256withRSA");
    } catch (Exception e) {
      throw new GeneralSecurityException(e);
    }
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    store.setKeyEntry(
        ALIAS, keys.getPrivate(), NO_PASSWORD.toCharArray(), new X509Certificate[] {certificate});
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    store.store(bytes, NO_PASSWORD.toCharArray());
    return bytes.toByteArray();
  }

  /** Java's own way asks a name server, which may take long on a machine's network. */
  private static String hostName() {
    try {
      String name = Files.readString(Path.of("/etc/hostname")).strip();
      return name.matches("[A-Za-z0-9][A-Za-z0-9.-]{0,50}") ? name : "localhost";
    } catch (IOException notLinux) {
      return "localhost";
    }
  }

  /** Survives a power cut. A temporary file can be read by its owner alone. */
  private static void write(Path file, byte[] bytes) throws IOException {
    if (Files.exists(file) && Arrays.equals(Files.readAllBytes(file), bytes)) {
      return;
    }
    Path parent = requireNonNull(file.getParent());
    Path fresh = Files.createTempFile(parent, "new", ".tmp");
    try {
      Files.write(fresh, bytes, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(fresh);
    }
    try (FileChannel entries = FileChannel.open(parent)) {
      entries.force(true);
    } catch (IOException cannotBeForced) {
      // Windows opens no folder, and the file is in place.
    }
  }

  private static String digest(String algorithm, X509Certificate certificate) {
    try {
      return HexFormat.ofDelimiter(":")
          .withUpperCase()
          .formatHex(MessageDigest.getInstance(algorithm).digest(certificate.getEncoded()));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
