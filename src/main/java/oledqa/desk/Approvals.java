package oledqa.desk;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.lot.Typed;
import oledqa.part.Catalogue;
import oledqa.part.Golden;
import oledqa.part.Goldens;
import oledqa.part.Profile;
import oledqa.suite.Selection;
import oledqa.verdict.Waiver;
import org.jspecify.annotations.Nullable;

/**
 * The golden units that people have approved, and the waivers kept beside them. The folder is read
 * at each call, so whatever is added to it is in force at once. Internal.
 */
public final class Approvals {
  /** The user's parts and overlays, and then these overlays. */
  @FunctionalInterface
  public interface Profiles {
    Catalogue with(List<Path> overlays);
  }

  private static final int LONGEST_REASON = 1000;

  private final Profiles profiles;
  private final @Nullable Path place;

  /**
   * Reads nothing yet.
   *
   * @param place a folder, which need not exist; or a single capture; or null to do without
   */
  public Approvals(Profiles profiles, @Nullable Path place) {
    this.profiles = profiles;
    this.place = place == null ? null : place.toAbsolutePath().normalize();
  }

  /** The parts as a lot opened now would have them. */
  public Catalogue catalogue(boolean simulated) {
    return waived(simulated).withGoldens(captures(), simulated);
  }

  private List<Goldens.Kept> captures() {
    return place == null ? List.of() : new Goldens(place).all();
  }

  private Catalogue waived(boolean simulated) {
    Catalogue plain = profiles.with(List.of());
    List<Path> files =
        plain.all().stream()
            .flatMap(part -> waiverFile(part, simulated).stream())
            .map(WaiverFile::path)
            .toList();
    return files.isEmpty() ? plain : profiles.with(files);
  }

  private Optional<WaiverFile> waiverFile(Profile part, boolean simulated) {
    return Optional.ofNullable(place)
        .map(folder -> WaiverFile.in(folder, part.part(), simulated))
        .filter(WaiverFile::exists);
  }

  /** One for each part. */
  public List<PartStanding> standings(boolean simulated) {
    return catalogue(simulated).all().stream()
        .map(part -> PartStanding.of(part, waiverFile(part, simulated)))
        .toList();
  }

  /** Why nothing can be approved or waived, if nothing can. */
  public Optional<String> refusal() {
    if (place != null && !Files.isRegularFile(place)) {
      return Optional.empty();
    }
    return Optional.of(
        "there is nowhere to keep a capture or a waiver, since --golden "
            + (place == null ? "is 'none'" : "names a single file")
            + "; name a folder with --golden");
  }

  /** A mistyped folder must not pass for an empty one. */
  public Optional<String> caution() {
    return Optional.ofNullable(place)
        .filter(Files::notExists)
        .map(
            folder ->
                folder
                    + " does not exist yet, and the first capture will make it. If there should be"
                    + " golden units, check --golden");
  }

  private Path folder() {
    if (place == null || refusal().isPresent()) {
      throw new InputException(refusal().orElseThrow());
    }
    return place;
  }

  /** What a first article of this part goes through. Proves that it could then be kept. */
  public Selection prepare(String name, boolean simulated) {
    return prepare(name, simulated, Additions.NONE);
  }

  /** The same, with a team's own scenarios. */
  public Selection prepare(String name, boolean simulated, Additions additions) {
    Path folder = folder();
    Selection selection = firstArticle(name, simulated, additions);
    new Goldens(folder).prepare();
    return selection;
  }

  Selection firstArticle(String name, boolean simulated, Additions additions) {
    Catalogue parts = waived(simulated);
    Profile part = parts.find(name);
    return additions.suite(List.of(part), parts.all()).captures(part);
  }

  /** The part as its maker describes it, which is what a bench needs. */
  public Profile asMade(String name) {
    Catalogue plain = profiles.with(List.of());
    return Catalogue.asMade(plain.texts(plain.find(name)));
  }

  /** Makes it its part's golden unit, and returns the file that holds it. */
  public synchronized Path approve(FirstArticle article, String by) {
    Golden golden = article.approvedBy(Typed.name("your name", by));
    Goldens.latest(captures(), golden.part(), golden.simulated())
        .map(Goldens.Kept::golden)
        .filter(other -> other.capturedAt().isAfter(golden.capturedAt()))
        .ifPresent(
            other -> {
              throw new InputException(
                  "the "
                      + other.name()
                      + " was captured later, and would stay in force; capture this unit again");
            });
    return new Goldens(folder()).add(golden);
  }

  /** Waives some of a first article's disagreements for its part, all or none. */
  public synchronized void waive(FirstArticle article, List<String> checks, Waiver waiver) {
    if (checks.isEmpty()) {
      throw new InputException("choose the checks to waive");
    }
    for (String check : checks) {
      if (!article.waivable().contains(check)) {
        throw new InputException(
            Names.quote(check) + " is not one of this unit's disagreements that can be waived");
      }
    }
    Waiver tidy =
        new Waiver(
            words("your name", Typed.name("your name", waiver.by())),
            words("the reason", waiver.reason()));
    WaiverFile.in(folder(), article.unit().part(), article.unit().simulated()).add(checks, tidy);
  }

  /** Refuses here what an overlay would refuse later. */
  private static String words(String what, String typed) {
    String line = WaiverFile.oneLine(typed);
    if (line.length() > LONGEST_REASON
        || line.equalsIgnoreCase("null")
        || line.codePoints().noneMatch(Character::isLetter)) {
      throw new InputException(
          what + " must be in words, of at most " + LONGEST_REASON + " characters");
    }
    return line;
  }

  /** Lots that are open already keep the waiver. */
  public synchronized void withdraw(String name, boolean simulated, String check, String by) {
    String part = profiles.with(List.of()).find(name).part();
    WaiverFile.in(folder(), part, simulated).withdraw(check, by);
  }
}
