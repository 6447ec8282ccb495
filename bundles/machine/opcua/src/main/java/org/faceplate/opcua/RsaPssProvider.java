package org.faceplate.opcua;

import java.security.Provider;
import java.security.Security;

/**
 * The two algorithms of Aes256_Sha256_RsaPss, under the names by which Milo asks for them.
 * Registering all of Bouncy Castle for that would change the cryptography of every other bundle.
 */
final class RsaPssProvider extends Provider {
  private static final long serialVersionUID = 1L;
  private static final String NAME = "FaceplateOpcUa";
  private static final String RSA = "org.bouncycastle.jcajce.provider.asymmetric.rsa.";

  private RsaPssProvider() {
    super(NAME, "1", "RSA-PSS and RSA-OAEP for OPC UA");
    put("Signature.SHA256withRSA/PSS", RSA + "PSSSignatureSpi$SHA256withRSA");
    put("Cipher.RSA", RSA + "CipherSpi$NoPadding");
    put("Cipher.RSA SupportedPaddings", "OAEPWITHSHA256ANDMGF1PADDING");
  }

  static void offer() {
    Security.addProvider(new RsaPssProvider());
  }

  /** The list of providers would keep this bundle's class loader. */
  static void withdraw() {
    Security.removeProvider(NAME);
  }
}
