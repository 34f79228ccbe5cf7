package oledqa.suite;

import static java.util.Objects.requireNonNull;

import io.cucumber.junit.platform.engine.Constants;
import io.cucumber.junit.platform.engine.CucumberTestEngine;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import oledqa.bench.Bench;
import oledqa.input.InputException;
import oledqa.part.Profile;
import oledqa.steps.Capture;
import oledqa.steps.Eye;
import oledqa.steps.Session;
import oledqa.verdict.Check;
import oledqa.verdict.UnitRecord;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.discovery.FilePosition;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * Tests units of one part. Several threads may each test a unit at once.
 *
 * <p>Cucumber is given private copies of the feature files: already decoded, named in running
 * order, and safe from an edit in mid-run.
 */
public final class Tester implements AutoCloseable {
  /** What a failure does to the scenarios after it. */
  public enum Policy {
    /** A failed gate ends the test, and failed dots are not failed again. */
    NORMAL,
    /** Any failure ends the test. */
    UNTIL_FAILURE,
    /** Each scenario judges as if it ran alone. Only a short ends the test. */
    INDEPENDENT,
    /**
     * A failure that cannot be waived ends the test. Any other leaves the rest to judge for
     * themselves.
     */
    FIRST_ARTICLE;

    /** Whether a failure is tried further, for the sake of its name. */
    boolean seeksCauses() {
      return this == NORMAL || this == FIRST_ARTICLE;
    }

    boolean heeds(Scenario failed) {
      return this != INDEPENDENT && (this != FIRST_ARTICLE || !failed.waivable());
    }
  }

  private static final int LONGEST_NAME = 80;

  private final Selection selection;
  private final Policy policy;
  private final @Nullable Plugins plugins;
  private final Path folder;

  private final Map<String, Scenario> byPlace = new HashMap<>();
  private final Map<String, DiscoverySelector> selectors = new LinkedHashMap<>();

  public Tester(Selection selection) {
    this(selection, Policy.NORMAL);
  }

  public Tester(Selection selection, Policy policy) {
    this(selection, policy, null);
  }

  /**
   * One that tells some Cucumber plug-ins of its units, which must then be tested one at a time.
   */
  public Tester(Selection selection, Policy policy, @Nullable Plugins plugins) {
    OpenJar.hold();
    this.plugins = plugins;
    this.policy = policy;
    this.selection = selection;
    Map<String, Path> copies = new HashMap<>();

    try {
      folder = Files.createTempDirectory("oledqa");

      for (Scenario scenario : selection.scenarios()) {
        Path copy = copies.get(scenario.file());
        if (copy == null) {
          // A plug-in shows the path, so it names the part and the file.
          String name =
              scenario
                  .file()
                  .replaceFirst(".*[/\\\\]", "")
                  .replaceFirst("(?i)\\.feature$", "")
                  .replaceAll("[^A-Za-z0-9_-]", "_");
          copy =
              Files.createDirectories(folder.resolve(selection.part().part()))
                  .resolve(
                      (100_000 + copies.size())
                          + "-"
                          + name.substring(0, Math.min(LONGEST_NAME, name.length()))
                          + ".feature");
          Files.writeString(copy, selection.sources().get(scenario.file()));
          copies.put(scenario.file(), copy);
        }
        byPlace.put(place(copy.toUri(), scenario.line()), scenario);
        selectors.put(
            scenario.id(),
            DiscoverySelectors.selectFile(copy.toFile(), FilePosition.from(scenario.line())));
      }
    } catch (IOException e) {
      throw InputException.cannot("write", "the temporary folder", e);
    }
  }

  private void launch(List<Scenario> scenarios) {
    LauncherDiscoveryRequest request =
        LauncherDiscoveryRequestBuilder.request()
            .selectors(scenarios.stream().map(scenario -> selectors.get(scenario.id())).toList())
            .enableImplicitConfigurationParameters(false)
            .configurationParameter(Constants.GLUE_PROPERTY_NAME, Session.class.getPackageName())
            .configurationParameter(Constants.OBJECT_FACTORY_PROPERTY_NAME, Glue.class.getName())
            .configurationParameter(Constants.UUID_GENERATOR_PROPERTY_NAME, Ids.class.getName())
            .configurationParameter(Constants.PLUGIN_PROPERTY_NAME, Events.class.getName())
            .configurationParameter(Constants.PLUGIN_PUBLISH_QUIET_PROPERTY_NAME, "true")
            .configurationParameter(Constants.PLUGIN_PUBLISH_ENABLED_PROPERTY_NAME, "false")
            .build();
    selection.own().whileLoaded(() -> launcher().execute(request));
  }

  /** Tests the unit on a bench, and tells {@code progress} of each check as it ends. */
  public UnitRecord test(Bench bench, String serial, Consumer<Check> progress) {
    return test(bench, serial, null, progress);
  }

  /** Tests the unit, while the golden scenarios record it rather than compare it. */
  public UnitRecord capture(Bench bench, String serial, Capture capture) {
    return test(bench, serial, capture, check -> {});
  }

  /** The same, telling {@code progress} of each check as it ends. */
  public UnitRecord capture(Bench bench, String serial, Capture capture, Consumer<Check> progress) {
    return test(bench, serial, capture, progress);
  }

  private UnitRecord test(
      Bench bench, String serial, @Nullable Capture capture, Consumer<Check> progress) {
    Profile part = selection.part();

    Session session = new Session(part, bench, capture);
    session.cleaning().identify(serial);
    Optional<Eye> eye = session.eye();
    Recorder recorder =
        new Recorder(session, policy, capture, eye.isPresent() ? check -> {} : progress);
    try {
      new Referee(
              session,
              recorder,
              (uri, line) -> requireNonNull(byPlace.get(place(uri, line))),
              selection.own(),
              plugins)
          .takeOver();
      if (eye.isPresent()) {
        new Rounds(selection, policy, recorder, eye.get())
            .run(scenario -> launch(List.of(scenario)), progress);
      } else if (!selection.scenarios().isEmpty()) {
        launch(selection.scenarios());
      }
    } finally {

      Referee.standDown();
      recorder.finishUnit(selection.scenarios());
    }
    return recorder.record(serial);
  }

  private static Launcher launcher() {
    return LauncherFactory.create(
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .addTestEngines(new CucumberTestEngine())
            .build());
  }

  private static String place(URI file, int line) {
    String path = file.toString();
    return path.substring(path.lastIndexOf('/') + 1) + ":" + line;
  }

  @Override
  public void close() {
    try (Stream<Path> copies = Files.walk(folder)) {
      for (Path copy : copies.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(copy);
      }
    } catch (IOException e) {
      // A verdict must not be lost over a scratch file.
      folder.toFile().deleteOnExit();
    }
  }
}
