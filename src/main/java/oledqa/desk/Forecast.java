package oledqa.desk;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import oledqa.bench.Attended;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.bench.Operator;
import oledqa.bench.Photometer;
import oledqa.bench.Prompt;
import oledqa.emulator.unit.Specimen;
import oledqa.jig.Identity;
import oledqa.jig.PaperBench;
import oledqa.jig.Station;
import oledqa.part.Profile;
import oledqa.suite.Scenario;
import oledqa.suite.Selection;
import oledqa.verdict.Outcome;
import oledqa.verdict.Waiver;

/**
 * Which checks a bench can make of a part. It is found by taking the emulator's typical unit
 * through a first article's checks, with that bench's supplies and meters. Internal.
 *
 * @param checks how many a first article has, of which {@code incoming} are due on each unit of a
 *     lot
 * @param made how many of all those can be made. The rest are gaps, or are waived, or would only
 *     record the golden unit
 * @param byEye whether a person must be the sight
 * @param waiverLines an overlay that waives the gaps that can be; empty if there are none
 */
public record Forecast(
    String part,
    int checks,
    int made,
    int incoming,
    boolean byEye,
    List<Gap> gaps,
    String waiverLines)
    implements Published {
  /** A check that the bench cannot make. Internal. */
  public record Gap(String id, String title, boolean incoming, boolean waivable, String reason)
      implements Published {}

  /** What is asked about, and in whose name any waiver would be. Internal. */
  public record Question(String part, Approvals approvals, Additions additions, String by) {}

  /** Whether a unit can pass at all, once the gaps are waived. */
  public boolean usable() {
    return gaps.stream().noneMatch(gap -> gap.incoming() && !gap.waivable());
  }

  static Forecast of(Question asked, Identity jig, Station station) {
    Selection selection =
        asked
            .approvals()
            .firstArticle(asked.part(), jig.has(Identity.Capability.SIMULATED), asked.additions());
    Profile asMade = asked.approvals().asMade(asked.part());
    Bench module = EmulatedSocket.of(Specimen.TYPICAL).seat(asMade, Unattended.NO_ONE).bench();
    PaperBench paper = new PaperBench(module, asMade, jig, station);
    FirstArticle article =
        FirstArticle.test(
            selection,
            paper.sighted() ? paper : new Attended(paper, new Agreeable(module)),
            "typical",
            asked.by(),
            check -> {});
    article.unit().checks(Outcome.ERROR).stream()
        .findFirst()
        .ifPresent(
            check -> {
              throw new BenchFault("no unit could be tested on this bench: " + check.message());
            });
    Set<String> incoming =
        selection.scenarios().stream()
            .filter(each -> each.tags().incoming())
            .map(Scenario::id)
            .collect(toSet());
    List<Gap> gaps =
        article.disagreements().stream()
            .filter(each -> each.check().outcome() == Outcome.NOT_CHECKED)
            .map(
                each ->
                    new Gap(
                        each.check().id(),
                        each.check().title(),
                        incoming.contains(each.check().id()),
                        each.waivable(),
                        each.check().message()))
            .sorted(Comparator.comparing(gap -> !gap.incoming()))
            .toList();
    Map<String, Waiver> waivers = new LinkedHashMap<>();
    article
        .unit()
        .checks()
        .forEach(
            check ->
                Optional.ofNullable(check.waiver())
                    .ifPresent(given -> waivers.put(check.id(), given)));
    gaps.stream()
        .filter(Gap::waivable)
        .forEach(
            gap ->
                waivers.put(
                    gap.id(),
                    new Waiver(
                        asked.by(),
                        station.name()
                            + ": "
                            + gap.reason().replaceFirst("; this one re(ad|aches) .*", ""))));
    return new Forecast(
        asMade.part(),
        selection.scenarios().size(),
        selection.scenarios().size() - article.unit().checks(Outcome.NOT_CHECKED).size(),
        incoming.size(),
        !paper.sighted(),
        gaps,
        gaps.stream().anyMatch(Gap::waivable) ? FirstArticle.overlay(asMade.part(), waivers) : "");
  }

  /** An operator who finds the glass as it should be, and reads a hand-held meter truly. */
  private static final class Agreeable implements Operator {
    private final Bench module;
    private String answer = "";

    Agreeable(Bench module) {
      this.module = module;
    }

    @Override
    public String name() {
      return "on paper";
    }

    @Override
    public void show(Prompt prompt) {
      answer = prompt.choices().stream().findFirst().map(Prompt.Choice::key).orElse("");
      if (prompt.kind() == Prompt.Kind.READING) {
        Photometer.Light light = module.photometer().measure();
        double luminance = Math.max(0, light.luminance().value());
        answer =
            luminance < 1
                ? String.format(Locale.ROOT, "%.4f", luminance)
                : String.format(
                    Locale.ROOT, "%.1f %.4f %.4f", luminance, light.x().value(), light.y().value());
      }
    }

    @Override
    public Optional<String> answer(Duration patience) {
      return Optional.of(answer);
    }

    @Override
    public void clear() {}
  }
}
