package org.faceplate.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.web.server.Exchange;
import org.faceplate.web.view.HttpError;

/**
 * Decides who is let in.
 *
 * @param token what every caller of the API must know; empty to serve this machine alone
 * @param names the host names that may be used, in lower case, besides those that need no DNS
 */
record Gate(String token, Set<String> names) {
  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|127(\\.[0-9]{1,3}){3}|::1|\\[::1]");
  private static final Pattern ADDRESS =
      Pattern.compile("[0-9]{1,3}(\\.[0-9]{1,3}){3}|\\[[0-9a-f:.]+]");
  private static final String BEARER = "Bearer ";

  static boolean isLoopback(String host) {
    return LOOPBACK.matcher(host.toLowerCase(Locale.ROOT)).matches();
  }

  /** Refuses a request that comes from the wrong place, whatever it asks for. */
  void checkPlace(Exchange exchange) throws HttpError {
    boolean isRelayed =
        Stream.of("Forwarded", "X-Forwarded-For").anyMatch(h -> exchange.header(h).isPresent());
    if (token.isEmpty() && (isRelayed || !exchange.isFromLoopback())) {
      throw new HttpError(
          403, "only this machine is served; set token in faceplate.web.cfg to serve others");
    }
    // Another site's name may be made to resolve to this machine.
    String host = exchange.header("Host").orElse("").toLowerCase(Locale.ROOT);
    String name = host.replaceFirst(":[0-9]{1,5}$", "");
    if (!isLoopback(name)
        && !names.contains(name)
        && (token.isEmpty() || !ADDRESS.matcher(name).matches())) {
      throw new HttpError(
          403,
          "the host "
              + Refusal.quote(name)
              + " is not allowed; add it to allowed.hosts in faceplate.web.cfg");
    }
    Optional<String> origin = exchange.header("Origin");
    if (origin.isPresent()
        && Stream.of("http://", "https://")
            .noneMatch(scheme -> origin.get().equalsIgnoreCase(scheme + host))) {
      throw new HttpError(
          403,
          "a page from " + Refusal.quote(origin.get()) + " may not call this; use the gateway's");
    }
  }

  boolean isAuthorized(Exchange exchange) {
    return token.isEmpty()
        || exchange
            .header("Authorization")
            .filter(value -> value.regionMatches(true, 0, BEARER, 0, BEARER.length()))
            .map(value -> value.substring(BEARER.length()).strip().getBytes(UTF_8))
            .filter(given -> MessageDigest.isEqual(given, token.getBytes(UTF_8)))
            .isPresent();
  }

  @Override
  public String toString() {
    return token.isEmpty() ? "for this machine alone" : "for those who have the token";
  }
}
