package oledqa.desk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.part.Catalogue;
import oledqa.part.Profile;
import oledqa.suite.Plugins;
import oledqa.suite.Selection;
import oledqa.suite.Standards;
import oledqa.suite.Suite;
import oledqa.suite.Tester;
import oledqa.verdict.UnitRecord;
import org.jspecify.annotations.Nullable;

/** A run outside any lot: one unit of each part, by its golden unit and waivers. Internal. */
public final class PartsRun {
  /**
   * What is to be run. Internal.
   *
   * @param parts none means every part, and the standards too
   * @param features take the place of the built-in ones
   */
  public record Scope(
      List<String> parts, String tags, @Nullable Path features, Additions additions) {}

  private final Scope scope;
  private final UnitSocket socket;
  private final Catalogue simulated;
  private final Catalogue real;
  private final Suite suite;
  private final List<Profile> tested;

  /** Checks every input, and powers nothing. */
  public PartsRun(Scope scope, Approvals approvals, Catalogue asMade, UnitSocket socket) {
    this.scope = scope;
    this.socket = socket;
    // Only a jig can say whether its module is real, and so which golden unit and waivers it goes
    // by.
    simulated = approvals.catalogue(true);
    real = socket.emulated() ? simulated : approvals.catalogue(false);
    suite = load();
    tested = withScenarios().stream().map(part -> asMade.find(part.part())).toList();
    if (!socket.emulated() && (scope.parts().isEmpty() || tested.size() != 1)) {
      throw new InputException("a jig holds one module; name it with --part");
    }
    tested.forEach(socket::check);
  }

  private Suite load() {
    Additions additions = scope.additions();
    Path features = scope.features();
    List<Profile> known = ofBothKinds(List.of());
    return features == null
        ? additions.suite(ofBothKinds(scope.parts()), known)
        : Suite.load(
            Stream.concat(Stream.of(features), additions.features().stream()).toList(),
            known,
            additions.steps());
  }

  private List<Profile> ofBothKinds(List<String> names) {
    return Stream.of(simulated, real)
        .distinct()
        .flatMap(each -> each.select(names).stream())
        .toList();
  }

  private List<Profile> withScenarios() {
    List<Profile> found = new ArrayList<>();
    for (Profile part : simulated.select(scope.parts())) {
      if (!suite.select(part, scope.tags()).scenarios().isEmpty()) {
        found.add(part);
      } else if (!scope.parts().isEmpty()) {
        throw nothingToRun(part.part());
      }
    }
    return found;
  }

  /** Gives at least one record. */
  public List<UnitRecord> test(
      String serial, Seating.Attendant attendant, Onlooker onlooker, @Nullable Plugins plugins) {
    List<UnitRecord> records = new ArrayList<>();
    for (Profile part : tested) {
      records.add(
          socket.test(
              part,
              serial,
              attendant,
              bench -> {
                Selection selection =
                    suite.select(
                        (bench.simulated() ? simulated : real).find(part.part()), scope.tags());
                try (Tester tester = new Tester(selection, Tester.Policy.NORMAL, plugins)) {
                  return tester.test(bench, serial, onlooker.follow(selection, bench, serial));
                }
              }));
    }
    if (scope.parts().isEmpty()) {
      Standards.run(suite, scope.tags(), plugins).ifPresent(records::add);
    }
    if (records.isEmpty()) {
      throw nothingToRun("any part");
    }
    return records;
  }

  private InputException nothingToRun(String part) {
    String tags = scope.tags();
    return new InputException(
        "no scenario "
            + (tags.isBlank() ? "" : "that matches " + Names.quote(tags) + " ")
            + "is for "
            + part);
  }
}
