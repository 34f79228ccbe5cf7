package oledqa.station;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** Asks a station what its page would. Fields are given as name, value, name, value. */
final class Client {
  private final ObjectMapper json = new ObjectMapper();
  private final HttpClient http = HttpClient.newHttpClient();
  private final URI address;

  Client(Served station) throws IOException, InterruptedException {
    address = station.address();
    does("sign-in", "name", "QA-7");
  }

  String page(String path) throws IOException, InterruptedException {
    return body(200, HttpRequest.newBuilder(address.resolve(path)));
  }

  JsonNode reads(String path) throws IOException, InterruptedException {
    return json.readTree(page("api/" + path));
  }

  JsonNode does(String action, Object... fields) throws IOException, InterruptedException {
    return json.readTree(body(200, post(action, fields)));
  }

  /** Returns why. */
  String isRefused(String action, Object... fields) throws IOException, InterruptedException {
    return body(400, post(action, fields));
  }

  /** The view, once it is so. */
  JsonNode awaits(Predicate<JsonNode> done) throws IOException, InterruptedException {
    JsonNode state = reads("state");
    while (!done.test(state.get("view"))) {
      state = reads("state?after=" + state.get("version"));
    }
    return state.get("view");
  }

  private HttpRequest.Builder post(String action, Object... fields) throws IOException {
    Map<Object, Object> form = new HashMap<>();
    for (int i = 0; i < fields.length; i += 2) {
      form.put(fields[i], fields[i + 1]);
    }
    return HttpRequest.newBuilder(address.resolve("api/" + action))
        .header("Origin", "http://" + address.getAuthority())
        .POST(HttpRequest.BodyPublishers.ofByteArray(json.writeValueAsBytes(form)));
  }

  private String body(int status, HttpRequest.Builder request)
      throws IOException, InterruptedException {
    HttpResponse<String> reply = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    assertThat(reply.statusCode()).as("%.300s", reply.body()).isEqualTo(status);
    return reply.body();
  }
}
