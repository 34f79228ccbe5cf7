package oledqa.desk;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import oledqa.input.InputException;
import oledqa.part.SamplingTerms;
import oledqa.report.Charts;
import oledqa.sampling.Aql;
import oledqa.sampling.Level;
import oledqa.sampling.Plan;
import oledqa.sampling.Severity;
import org.jspecify.annotations.Nullable;

/** The plans for a lot that has not been opened, one for each class. Internal. */
public record SamplingPlans(Level level, Severity severity, List<Plan> plans, List<String> notes) {
  /** By a part's terms, or else by these AQLs. A level that is given outranks the part's. */
  public static SamplingPlans of(
      long lotSize,
      Optional<SamplingTerms> terms,
      List<String> aqls,
      @Nullable String level,
      String severity) {
    Level chosen =
        level != null ? Level.parse(level) : terms.map(SamplingTerms::level).orElse(Level.II);
    Severity table = Severity.parse(severity);
    List<Plan> plans =
        terms
            .map(SamplingTerms::aqls)
            .orElseGet(() -> aqls.stream().map(Aql::parse).distinct().toList())
            .stream()
            .map(aql -> Plan.of(lotSize, chosen, aql, table))
            .toList();
    return new SamplingPlans(
        chosen, table, plans, terms.map(SamplingTerms::notes).orElse(List.of()));
  }

  /** Their operating characteristic curves. */
  public void drawCurves(Path file) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new InputException(file + ": the curve is drawn as SVG; end the name in .svg");
    }
    Charts.writeCurves(plans, file);
  }
}
