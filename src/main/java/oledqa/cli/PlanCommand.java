package oledqa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import oledqa.desk.Published;
import oledqa.desk.SamplingPlans;
import oledqa.input.InputException;
import oledqa.part.SamplingTerms;
import oledqa.sampling.Plan;
import oledqa.verdict.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code oledqa plan}. */
@Command(name = "plan", description = "Look up the MIL-STD-105E single sampling plan for a lot.")
final class PlanCommand implements Runnable {
  private static final double SUPPLIERS_POINT = 0.95;
  private static final double BUYERS_POINT = 0.10;

  @Option(
      names = "--lot-size",
      paramLabel = "N",
      required = true,
      order = 1,
      description = "Units in the lot.")
  private long lotSize;

  @Option(
      names = "--part",
      paramLabel = "P",
      order = 2,
      description = "Take the AQLs and the level from this part.")
  private @Nullable String name;

  @Option(
      names = "--aql",
      paramLabel = "A",
      arity = "1..*",
      order = 3,
      description = "Or give the AQL of each class.")
  private List<String> aqls = new ArrayList<>();

  @Option(
      names = "--level",
      paramLabel = "L",
      order = 4,
      description = "S-1 to S-4, I, II or III. Default: II")
  private @Nullable String level;

  @Option(
      names = "--severity",
      paramLabel = "S",
      order = 5,
      description = "normal, tightened or reduced. Default: normal")
  private String severity = "normal";

  @Option(
      names = "--curve",
      paramLabel = "FILE.svg",
      order = 6,
      description = "Draw the operating characteristic curves.")
  private @Nullable Path curve;

  @Mixin private CatalogueOptions profiles = new CatalogueOptions();
  @Mixin private Console console = new Console();

  private record Row(
      String aql,
      String letter,
      String planLetter,
      int n,
      int ac,
      int re,
      boolean everyUnit,
      double acceptedAtAql,
      double suppliersRiskPoint,
      double buyersRiskPoint,
      List<String> explanation)
      implements Published {
    Row(Plan plan) {
      this(
          plan.aql().text(),
          "" + plan.letter(),
          "" + plan.planLetter(),
          plan.n(),
          plan.ac(),
          plan.re(),
          plan.everyUnit(),
          plan.chanceOfAccepting(plan.aql().value()),
          plan.qualityAcceptedAt(SUPPLIERS_POINT),
          plan.qualityAcceptedAt(BUYERS_POINT),
          plan.explain());
    }
  }

  private record Result(
      long lotSize, String level, String severity, List<Row> plans, List<String> notes)
      implements Published {}

  @Override
  public void run() {
    if ((name == null) == aqls.isEmpty()) {
      throw new InputException("give either --part or --aql");
    }
    Optional<SamplingTerms> terms =
        Optional.ofNullable(name).map(part -> profiles.catalogue().find(part).sampling());
    SamplingPlans found = SamplingPlans.of(lotSize, terms, aqls, level, severity);
    if (curve != null) {
      found.drawCurves(curve);
    }
    Result result =
        new Result(
            lotSize,
            found.level().toString(),
            found.severity().toString(),
            found.plans().stream().map(Row::new).toList(),
            found.notes());
    if (console.json()) {
      console.printAsJson(result);
    } else {
      show(result);
    }
  }

  private void show(Result result) {
    console.say(
        "Lot of "
            + lotSize
            + ", level "
            + result.level()
            + ", "
            + result.severity()
            + " inspection: code letter "
            + result.plans().get(0).letter()
            + "\n");
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "AQL",
            "Sample",
            "Ac",
            "Re",
            "Accepted at the AQL",
            "Supplier's risk point",
            "Buyer's risk point"));
    for (Row plan : result.plans()) {
      rows.add(
          List.of(
              plan.aql(),
              "" + plan.n(),
              "" + plan.ac(),
              "" + plan.re(),
              Numbers.plain(100 * plan.acceptedAtAql(), "%"),
              Numbers.plain(plan.suppliersRiskPoint(), "%"),
              Numbers.plain(plan.buyersRiskPoint(), "%")));
    }
    console.table("  ", rows);
    console.say("");
    console.say(
        "Lots from a process as good as the supplier's point are accepted 95 times in 100;");
    console.say("those from one as bad as the buyer's point, 10 times in 100.");
    result.plans().forEach(plan -> plan.explanation().forEach(console::say));
    result.notes().forEach(console::say);
  }
}
