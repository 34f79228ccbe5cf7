package oledqa.station;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.NotFoundResponse;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import oledqa.desk.Published;
import oledqa.input.Bundled;
import oledqa.input.InputException;

/** Serves the page, its state, its actions and its reports, to this machine alone. */
public final class StationServer implements AutoCloseable {
  static final String LOOPBACK = "127.0.0.1";

  /** The {@code boot} tells a page that the server has been restarted. */
  private record State(String boot, long version, Workplace.View view) implements Published {}

  private record Reply(Published result, State state) implements Published {}

  private static final int LARGEST_REQUEST = 64 * 1024;

  /** Also how soon the page learns of what another station has done to the lot. */
  private static final Duration LONGEST_POLL = Duration.ofSeconds(2);

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html",
          "css", "text/css",
          "js", "text/javascript",
          "csv", "text/csv",
          "json", "application/json");

  private final ObjectMapper json = new ObjectMapper();
  private final String boot = UUID.randomUUID().toString();
  private final Workplace place;
  private final Actions actions;
  private final Shelf shelf;
  private final FirstArticleActions firstArticles;
  private final PhotoActions photos;
  private final Javalin server;

  /**
   * Starts listening.
   *
   * @param port 0 for any that is free
   * @param reports where each lot gets a folder of reports
   */
  public StationServer(Workplace place, int port, Path reports) {
    this.place = place;
    actions = new Actions(place);
    shelf = new Shelf(place.journal(), reports);
    firstArticles = new FirstArticleActions(place, shelf);
    photos = new PhotoActions(place);
    server =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.startupWatcherEnabled = false;
              route(config.routes);
            });
    try {
      server.start(LOOPBACK, port);
    } catch (JavalinException e) {
      throw new InputException(
          "cannot listen on port "
              + port
              + ": it is in use, perhaps by another station, or is not open to you; choose another"
              + " with --listen",
          e);
    }
  }

  public URI address() {
    return URI.create("http://" + LOOPBACK + ":" + server.port() + "/");
  }

  private void route(RoutesConfig routes) {
    routes.before(Gate::admit);
    routes.get("/", request -> asset(request, "index.html"));
    routes.get("/{name}", request -> asset(request, request.pathParam("name")));
    routes.get("/api/state", this::state);
    routes.get("/api/choices", request -> send(request, actions.choices()));
    routes.post("/api/judge", request -> send(request, actions.judge(form(request))));
    routes.post("/api/{action}", request -> act(request, actions::perform));
    routes.post(
        "/api/photo/open", request -> send(request, photos.open(request.bodyInputStream())));
    routes.post("/api/photo/read", request -> send(request, photos.read(form(request))));
    routes.get("/api/standings", request -> send(request, firstArticles.standings()));
    routes.get(
        "/api/faults/{part}",
        request -> send(request, firstArticles.faults(request.pathParam("part"))));
    routes.get(
        "/api/first-article/{id}",
        request -> send(request, firstArticles.review(request.pathParam("id"))));
    routes.post("/api/first-article/{action}", request -> act(request, firstArticles::perform));
    routes.get(
        "/reports/first-article/{id}/index.html",
        request -> report(request, "index.html", firstArticles.report(request.pathParam("id"))));
    routes.get("/reports/{lot}/{name}", this::report);
    routes.exception(
        HttpResponseException.class,
        (refusal, request) ->
            complain(
                request, new Trouble(refusal.getStatus(), String.valueOf(refusal.getMessage()))));
    routes.exception(Exception.class, (problem, request) -> complain(request, Trouble.of(problem)));
  }

  private static void asset(Context request, String name) {
    if (!name.matches("[a-z-]+\\.(html|css|js)")
        || StationServer.class.getResource("page/" + name) == null) {
      throw new NotFoundResponse("there is no such page");
    }
    request.contentType(type(name)).result(Bundled.text("station/page/" + name).getBytes(UTF_8));
  }

  private static String type(String name) {
    return TYPES.get(name.substring(name.lastIndexOf('.') + 1)) + "; charset=utf-8";
  }

  private void state(Context request) throws IOException, InterruptedException {
    String after = String.valueOf(request.queryParam("after"));
    long seen = after.matches("\\d{1,18}") ? Long.parseLong(after) : -1;
    send(request, stateAfter(seen));
  }

  private State stateAfter(long seen) throws InterruptedException {
    return new State(boot, place.changes().await(seen, LONGEST_POLL), place.view());
  }

  /** The reply holds the new state, so that the next key acts on what this one has done. */
  private void act(Context request, BiFunction<String, Form, Published> door)
      throws IOException, InterruptedException {
    Published result = door.apply(request.pathParam("action"), form(request));
    place.changes().note();
    send(request, new Reply(result, stateAfter(-1)));
  }

  private Form form(Context request) throws IOException {
    byte[] body = request.bodyInputStream().readNBytes(LARGEST_REQUEST + 1);
    if (body.length > LARGEST_REQUEST) {
      throw new HttpResponseException(413, "that is more than the station takes at once, 64 kB");
    }
    try {
      return new Form(json.readTree(body));
    } catch (JsonProcessingException e) {
      throw new InputException("the request is not JSON", e);
    }
  }

  private void report(Context request) {
    String name = request.pathParam("name");
    report(request, name, shelf.read(request.pathParam("lot"), name));
  }

  private static void report(Context request, String name, byte[] content) {
    request.result(content).contentType(type(name));
    // Each report carries a policy of its own, which allows its inline parts and no request.
    request.header(Gate.POLICY_HEADER, "frame-ancestors 'none'");
  }

  private void send(Context request, Published value) throws IOException {
    write(request, value);
  }

  private void send(Context request, List<? extends Published> rows) throws IOException {
    write(request, rows);
  }

  private void write(Context request, Object value) throws IOException {
    request.contentType(type(".json")).result(json.writeValueAsBytes(value));
  }

  private static void complain(Context request, Trouble trouble) {
    request.status(trouble.status()).contentType("text/plain; charset=utf-8");
    request.result(trouble.error());
  }

  @Override
  public void close() {
    server.stop();
  }
}
