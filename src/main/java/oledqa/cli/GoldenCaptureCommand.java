package oledqa.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import oledqa.desk.Approvals;
import oledqa.desk.FirstArticle;
import oledqa.desk.FirstArticleRun;
import oledqa.desk.SoldSupply;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.lot.Typed;
import oledqa.part.Profile;
import oledqa.report.Reports;
import oledqa.report.ResultsJson;
import oledqa.verdict.Check;
import oledqa.verdict.Headline;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code oledqa golden capture}. */
@Command(
    name = "capture",
    description =
        "Run the full suite on a first article, show where it disagrees, and keep it as the golden"
            + " unit if it is sound.")
final class GoldenCaptureCommand implements Callable<Integer> {
  private static final int MOST_IDS_NAMED = 12;

  @Mixin private PartOption named = new PartOption();

  @Option(
      names = "--serial",
      paramLabel = "S",
      required = true,
      order = 2,
      description = "The unit's serial number. Reports name it.")
  private String serial = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 3,
      description = "Where the report goes. Default: reports/first-article")
  private @Nullable Path out;

  @Option(names = "--no-report", order = 4, description = "Write no files but the capture.")
  private boolean noReport;

  @Option(
      names = "--up-to-sold-supply",
      order = 5,
      description =
          "MAY DESTROY THE UNIT. Go on to the highest supply that the part is sold for, where other"
              + " tests stop short of it. The signals follow the rail. The unit is not kept as the"
              + " golden one.")
  private boolean soldSupply;

  @Mixin private CatalogueOptions profiles = new CatalogueOptions();
  @Mixin private GoldenOptions goldens = new GoldenOptions();
  @Mixin private AdditionOptions own = new AdditionOptions();
  @Mixin private OneUnit unit = new OneUnit();
  @Mixin private Signature by = new Signature();
  @Mixin private Console console = new Console();

  @Override
  public Integer call() throws IOException {
    Profile made = named.in(profiles.asMade());
    String clean = Typed.name("--serial", serial);
    String approver = Typed.name("--by", by.name());
    Approvals approvals = goldens.approvals(profiles);
    FirstArticleRun run = new FirstArticleRun(made, approvals, own.additions(), unit.socket());
    if (soldSupply) {
      console.say("Warning: " + SoldSupply.require(made));
    }
    Optional<Path> folder = reportFolder();
    Progress progress = new Progress(console);
    try (CtrlC ctrlC = new CtrlC();
        AtTerminal person = unit.attendant(console, ctrlC)) {
      FirstArticle article =
          soldSupply
              ? run.testToSoldSupply(clean, approver, person, progress)
              : run.test(clean, approver, person, progress);
      UnitRecord record = article.unit();
      Optional<Path> kept = article.golden().map(sound -> approvals.approve(article, approver));
      progress.headline(record);
      printDisagreements(article, progress);
      record.notes().forEach(note -> console.say("note: " + note));
      printWaiverLines(article);
      printEnding(article, kept);
      folder.ifPresent(place -> write(article, place));
      if (console.json()) {
        console.printJson(json(article, kept).toPrettyString());
      }
      return ctrlC.exitWith(
          kept.isPresent() || article.boreSoldSupply()
              ? Exit.PASS
              : record.verdict() == Verdict.FAIL ? Exit.FAIL : Exit.NO_VERDICT);
    }
  }

  /** A capture needs no report, so it may be made from a folder that cannot take the usual one. */
  private Optional<Path> reportFolder() {
    if (noReport) {
      return Optional.empty();
    }
    Path folder = Objects.requireNonNullElse(out, Path.of("reports", "first-article"));
    try {
      Reports.prepare(folder);
      return Optional.of(folder);
    } catch (InputException e) {
      if (out != null) {
        throw e;
      }
      console.say("There will be no report; name a folder with --out. " + e.getMessage());
      return Optional.empty();
    }
  }

  private void printDisagreements(FirstArticle article, Progress progress) {
    article.unit().checks(Outcome.ERROR).forEach(check -> progress.tell(check));
    for (FirstArticle.Need need : FirstArticle.Need.values()) {
      List<FirstArticle.Disagreement> all =
          article.disagreements().stream().filter(each -> each.need() == need).toList();
      if (!all.isEmpty()) {
        console.say("");
        console.say(need.advice());
      }
      Map<String, List<String>> gaps = new LinkedHashMap<>();
      for (FirstArticle.Disagreement each : all) {
        Check check = each.check();
        if (check.outcome() == Outcome.NOT_CHECKED) {
          gaps.computeIfAbsent(check.message(), why -> new ArrayList<>()).add(check.id());
        } else {
          progress.tell(check);
          each.evidence().forEach(line -> console.say("      " + line));
          Reports.pictures(check).forEach(line -> console.say("      " + line));
        }
      }
      gaps.forEach(
          (why, ids) ->
              console.say(
                  "  not-checked "
                      + ids.stream().limit(MOST_IDS_NAMED).collect(joining(", "))
                      + (ids.size() > MOST_IDS_NAMED
                          ? " and " + (ids.size() - MOST_IDS_NAMED) + " more"
                          : "")
                      + ": "
                      + why));
    }
    console.say("");
  }

  private void printWaiverLines(FirstArticle article) {
    if (!article.waiverLines().isEmpty()) {
      console.say("");
      console.say(
          "To waive checks, save the lines that you agree with in a file, put in your own reasons,"
              + " and give it as --overlay here and to 'lot open':");
      console.say("");
      article.waiverLines().lines().forEach(console::say);
      console.say("");
    }
  }

  private void printEnding(FirstArticle article, Optional<Path> kept) {
    article.objection().ifPresent(why -> console.say("Nothing was captured: " + why + "."));
    article
        .golden()
        .ifPresent(
            golden ->
                console.say("Captured the " + golden.name() + ": " + golden.contents() + "."));
    article
        .golden()
        .filter(golden -> !golden.fonts().isEmpty())
        .ifPresent(
            golden ->
                console.say(
                    "Only you can tell that its glyphs are right: look at the font charts in the"
                        + " report."));
    kept.ifPresent(file -> console.say("Kept in " + file.toAbsolutePath().normalize()));
  }

  private void write(FirstArticle article, Path folder) {
    Reports.write(List.of(article.unit()), folder, true);
    console.say("Report: " + folder.resolve("index.html").toAbsolutePath().normalize());
  }

  /** The capture's row, or else the unit's results; and after either, what was found. */
  private static ObjectNode json(FirstArticle article, Optional<Path> kept) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    ObjectNode root =
        kept.isPresent()
            ? mapper.valueToTree(
                GoldenCommand.Row.of(article.golden().orElseThrow(), kept.get(), true))
            : (ObjectNode) mapper.readTree(ResultsJson.of(List.of(article.unit())));
    ArrayNode list = root.putArray("disagreements");
    for (FirstArticle.Disagreement each : article.disagreements()) {
      Check check = each.check();
      ObjectNode row =
          list.addObject()
              .put("id", check.id())
              .put("title", check.title())
              .put("outcome", check.outcome().toString())
              .put("message", check.message())
              .put("headline", check.headline().map(Headline::text).orElse(null))
              .put("needs", Names.of(each.need()))
              .put("waivable", each.waivable());
      each.evidence().forEach(row.putArray("evidence")::add);
    }
    article.unit().notes().forEach(root.putArray("notes")::add);
    return root.put("waiverLines", article.waiverLines())
        .put("contrastSetting", article.contrastSetting().orElse(null));
  }
}
