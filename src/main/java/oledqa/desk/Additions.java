package oledqa.desk;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import oledqa.input.Bundled;
import oledqa.input.InputException;
import oledqa.lot.Event;
import oledqa.part.Profile;
import oledqa.suite.GlueFile;
import oledqa.suite.OwnSteps;
import oledqa.suite.Scenario;
import oledqa.suite.Suite;
import oledqa.suite.Tags;

/**
 * A team's own features and Java steps, beside the built-in ones. Internal.
 *
 * @param features folders, or single files
 */
public record Additions(List<Path> features, OwnSteps steps) {
  public static final Additions NONE = new Additions(List.of(), OwnSteps.NONE);

  public static Additions of(List<Path> features, List<Path> glue) {
    return new Additions(
        List.copyOf(features), OwnSteps.load(glue.stream().map(GlueFile::read).toList()));
  }

  /** The built-in features and these, checked for some of the known parts. */
  public Suite suite(List<Profile> parts, List<Profile> knownParts) {
    return Suite.builtIn(parts, knownParts, features, steps);
  }

  /**
   * The added scenarios that a lot of this part does not run. Refuses additions of which it would
   * run none.
   */
  List<Scenario> leftOutOf(Suite suite, Profile part) {
    Set<String> builtIn = Set.copyOf(Bundled.names("features"));
    Predicate<Scenario> added = scenario -> !builtIn.contains(scenario.file());
    List<Scenario> run =
        suite.select(part, Tags.INCOMING).scenarios().stream().filter(added).toList();
    if (!features.isEmpty() && run.isEmpty()) {
      throw new InputException(
          features.get(0)
              + ": a lot runs only the scenarios that are tagged @incoming, and none of these is,"
              + " for "
              + part.part());
    }
    if (features.isEmpty() && !steps.digests().isEmpty()) {
      throw new InputException(
          "no feature uses the steps of --glue; name them with --add-features");
    }
    return suite.select(part, "").scenarios().stream()
        .filter(added.and(scenario -> !run.contains(scenario)))
        .toList();
  }

  /** What new work at a station gets. Steps with no features only say where a lot's steps are. */
  public Additions forNewWork() {
    return features.isEmpty() ? NONE : this;
  }

  /**
   * The steps that a lot was opened with, from among these if they are here. The rest are not its.
   */
  OwnSteps stepsOf(List<Event.Glue> recorded) {
    if (recorded.isEmpty()) {
      return OwnSteps.NONE;
    }
    return find(
        recorded,
        steps.digests().keySet().stream().filter(Files::exists).map(GlueFile::read).toList());
  }

  /** What a lot records of the steps. */
  List<Event.Glue> glue() {
    return steps.digests().entrySet().stream()
        .map(file -> new Event.Glue(file.getKey().toString(), file.getValue()))
        .toList();
  }

  /**
   * The steps that a lot was opened with: from where they were then, or from these places. Any
   * others are refused.
   */
  static OwnSteps frozen(List<Event.Glue> recorded, List<Path> places) {
    List<GlueFile> given = places.stream().map(GlueFile::read).toList();
    for (GlueFile file : given) {
      if (recorded.stream().noneMatch(glue -> glue.digest().equals(file.digest()))) {
        throw new InputException(
            file.path()
                + ": this lot was not opened with these steps; their digest is "
                + file.digest());
      }
    }
    return find(recorded, given);
  }

  private static OwnSteps find(List<Event.Glue> recorded, List<GlueFile> given) {
    return OwnSteps.load(
        recorded.stream()
            .map(
                glue ->
                    given.stream()
                        .filter(file -> file.digest().equals(glue.digest()))
                        .findFirst()
                        .orElseGet(() -> asRecorded(glue)))
            .toList());
  }

  private static GlueFile asRecorded(Event.Glue glue) {
    Path path = Path.of(glue.path());
    GlueFile file = Files.exists(path) ? GlueFile.read(path) : null;
    if (file == null || !file.digest().equals(glue.digest())) {
      throw new InputException(
          path
              + ": the lot's own steps "
              + (file == null ? "are no longer here" : "have changed since it was opened")
              + "; put back, or name with --glue, those with the digest "
              + glue.digest());
    }
    return file;
  }
}
