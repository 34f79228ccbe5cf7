package oledqa.station;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Stream;
import oledqa.cli.Cli;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the server refuses. Requests are written out, since clients will not set a Host. */
class StationServerTest {
  @TempDir static Path folder;

  private static Served station;
  private static String host;

  @BeforeAll
  static void start() {
    station = Served.training(folder, Duration.ZERO);
    host = station.address().getAuthority();
  }

  @AfterAll
  static void stop() {
    station.close();
  }

  private static String send(String request, String body, String... headers) throws IOException {
    try (Socket socket = new Socket(station.address().getHost(), station.address().getPort())) {
      socket.setSoTimeout(30_000);
      String whole =
          "%s HTTP/1.1\r\n%s\r\nConnection: close\r\nContent-Length: %d\r\n\r\n%s"
              .formatted(request, String.join("\r\n", headers), body.getBytes(UTF_8).length, body);
      socket.getOutputStream().write(whole.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static String get(String path) throws IOException {
    return send("GET " + path, "", "Host: " + host);
  }

  private static String post(String action, String json) throws IOException {
    return send(
        "POST /api/" + action, json.replace('\'', '"'), "Host: " + host, "Origin: http://" + host);
  }

  @Test
  void thePageIsServedUnderAStrictPolicy() throws IOException {
    assertThat(get("/"))
        .startsWith("HTTP/1.1 200")
        .contains("default-src 'none'", "frame-ancestors 'none'", "nosniff")
        .doesNotContain("unsafe-");
    assertThat(get("/absent.js")).startsWith("HTTP/1.1 404");
  }

  @Test
  void aForeignHostIsRefused() throws IOException {
    int port = station.address().getPort();
    for (String name : new String[] {"shop.example:" + port, "localhost.example:" + port}) {
      assertThat(send("GET /api/state", "", "Host: " + name))
          .startsWith("HTTP/1.1 403")
          .doesNotContain("sockets");
    }
    assertThat(send("GET /api/state", "", "Host: localhost:" + port)).contains("sockets");
  }

  @Test
  void anotherSiteCanDoNothing() throws IOException {
    String name = "{\"name\": \"someone else\"}";
    for (String from :
        new String[] {
          "Origin: http://shop.example", "Origin: null", "Origin: http://127.0.0.1", "Accept: */*"
        }) {
      assertThat(send("POST /api/sign-in", name, "Host: " + host, from)).startsWith("HTTP/1.1 403");
    }
    assertThat(send("GET /api/state", "", "Host: " + host, "Sec-Fetch-Site: cross-site"))
        .startsWith("HTTP/1.1 403");
    assertThat(get("/api/state")).contains("sockets").doesNotContain("someone else");
  }

  @Test
  void badRequestsGetWordsAndNoTrace() throws IOException {
    assertThat(post("sign-in", "{'name': '" + "x".repeat(65_536) + "'}"))
        .startsWith("HTTP/1.1 413");
    assertThat(post("sign-in", "{'name")).startsWith("HTTP/1.1 400").endsWith("is not JSON");
    assertThat(post("sign-in", "[]")).startsWith("HTTP/1.1 400").contains("your name must be");
    assertThat(post("stop", "{'socket': 9}")).endsWith("there is no socket 9");
    assertThat(post("open", "{'part': 'MI1602AO-WP', 'quantity': 'many'}"))
        .contains("must be a whole number");
    assertThat(get("/reports/SIM-0001/records.db")).startsWith("HTTP/1.1 400");
  }

  @Test
  void trainingNeitherListsNorTakesARealLot() throws IOException {
    assertThat(open("Real").out()).contains("LOT-0001");
    assertThat(open("Pretend", "--simulated").out()).contains("SIM-0001");
    assertThat(get("/api/choices")).contains("SIM-0001").doesNotContain("LOT-0001");
    assertThat(post("resume", "{'lot': 'LOT-0001'}")).contains("is a real lot");

    assertThat(post("resume", "{'lot': 'SIM-0001'}")).startsWith("HTTP/1.1 200");
    assertThat(post("close", "{'lot': 'SIM-0002'}")).contains("is not on the bench");
    Cli.run("lot", "test", "SIM-0001", "--serial", "ELSEWHERE", "--records", station.records());
    assertThat(get("/api/state")).contains("ELSEWHERE");
    assertThat(get("/reports/SIM-0001/export.csv")).contains("text/csv", "ELSEWHERE");
    assertThat(get("/reports/SIM-0001/export.json")).contains("application/json", "ELSEWHERE");
  }

  private static Cli open(String supplier, String... more) {
    String[] common = {"lot", "open", "--part", "MI1602AO-WP", "--size", "5", "--golden", "none"};
    return Cli.run(
        Stream.of(
                common,
                new String[] {"--supplier", supplier, "--records", station.records().toString()},
                more)
            .flatMap(Arrays::stream)
            .toArray());
  }

  @Test
  void theCommandRefusesATakenPortAndOptionsThatClash() {
    int port = station.address().getPort();
    Cli.run("station", "--listen", port, "--records", station.records(), "--golden", "none")
        .isRefused("port " + port, "in use", "--listen");
    Cli.run("station", "--training", "--port", folder.resolve("jig")).isRefused("--training");
    Cli.run("station", "--sockets", 0).isRefused("--sockets");
    Cli.run("station", "--listen", 70_000).isRefused("--listen");
  }
}
