package dev.skycell.server.internal;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;

/**
 * Lets in only the user's own requests. The token keeps out other users and programs. The Host
 * check keeps out a site whose name has been pointed at this machine, and the Origin check any
 * other site's page.
 */
final class Guard {
  private static final int SECRET_BYTES = 24;
  private static final String BEARER = "Bearer ";

  private final SecureRandom random = new SecureRandom();
  private final String token = secret();

  /** An image cannot send a header, and the token is kept out of addresses. */
  private final String tileKey = secret();

  private final String policy;

  /** Creates one whose pages may show images from at most one other origin. */
  Guard(Optional<String> tileOrigin) {
    policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' data: blob:"
            + tileOrigin.map(origin -> " " + origin).orElse("")
            + "; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
  }

  private String secret() {
    byte[] bytes = new byte[SECRET_BYTES];
    random.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  String token() {
    return token;
  }

  String tileKey() {
    return tileKey;
  }

  /** Runs before every request. */
  void requireOwnSite(Context context) {
    context
        .header("Content-Security-Policy", policy)
        .header("X-Content-Type-Options", "nosniff")
        .header("Referrer-Policy", "strict-origin")
        .header("Cross-Origin-Resource-Policy", "same-origin")
        .header("Cross-Origin-Opener-Policy", "same-origin")
        .header("Cache-Control", "no-store");
    int port = context.req().getLocalPort();
    String own = "(?i)(127\\.0\\.0\\.1|localhost)" + (port == 80 ? "(:80)?" : ":" + port);
    String origin = context.header("Origin");
    if (!String.valueOf(context.header("Host")).matches(own)
        || (origin != null && !origin.matches("http://" + own))) {
      throw new Refusal(
          HttpStatus.FORBIDDEN,
          "the Host or the Origin is not this server's own; use the address that it printed");
    }
  }

  void requireToken(Context context) {
    String header = Objects.requireNonNullElse(context.header("Authorization"), "");
    if (!header.regionMatches(true, 0, BEARER, 0, BEARER.length())
        || !same(token, header.substring(BEARER.length()).strip())) {
      context.header("WWW-Authenticate", "Bearer");
      throw new Refusal(
          HttpStatus.UNAUTHORIZED,
          "the token is missing or wrong; send the one from the server's address, as Authorization: Bearer TOKEN");
    }
  }

  void requireTileKeyOrToken(Context context) {
    if (!same(tileKey, String.valueOf(context.queryParam("key")))) {
      requireToken(context);
    }
  }

  /** The time that this takes says nothing of how much was right. */
  private static boolean same(String secret, String given) {
    return MessageDigest.isEqual(
        secret.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8));
  }
}
