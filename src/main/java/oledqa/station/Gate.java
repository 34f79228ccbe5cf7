package oledqa.station;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HandlerType;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Keeps other sites from reading or working the station through the inspector's browser. */
final class Gate {
  static final String POLICY_HEADER = "Content-Security-Policy";

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; connect-src 'self';"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'";
  private static final List<String> OWN_NAMES = List.of(StationServer.LOOPBACK, "localhost");
  private static final int PLAIN_HTTP = 80;

  private Gate() {}

  static void admit(Context request) {
    request.header(POLICY_HEADER, POLICY);
    request.header("X-Content-Type-Options", "nosniff");
    request.header("Referrer-Policy", "same-origin");
    request.header("Cross-Origin-Resource-Policy", "same-origin");
    request.header("Cache-Control", "no-store");

    // A foreign name that resolves to this machine would make its site our own origin.
    int port = request.req().getLocalPort();
    String host = Objects.requireNonNullElse(request.header("Host"), "").toLowerCase(Locale.ROOT);
    if (OWN_NAMES.stream()
        .noneMatch(
            name -> host.equals(name + ":" + port) || (port == PLAIN_HTTP && host.equals(name)))) {
      throw new ForbiddenResponse("the station answers only to " + OWN_NAMES.get(0) + ":" + port);
    }
    String origin = request.header("Origin");
    boolean reading = request.method().equals(HandlerType.GET);
    String site = Objects.requireNonNullElse(request.header("Sec-Fetch-Site"), "none");
    boolean linkToPage = reading && request.path().equals("/");
    if ((origin == null ? !reading : !origin.equals("http://" + host))
        || !(linkToPage || site.equals("none") || site.equals("same-origin"))) {
      throw new ForbiddenResponse("the station takes requests only from its own page");
    }
  }
}
