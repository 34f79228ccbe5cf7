package oledqa.steps;

import static java.util.Objects.requireNonNull;

import io.cucumber.java.en.Then;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import oledqa.bench.BenchFault;
import oledqa.bench.NotObserved;
import oledqa.bench.Reading;
import oledqa.part.Golden;
import oledqa.part.Precedent;
import oledqa.part.Rail;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.trace.Hex;
import oledqa.verdict.Limit;
import oledqa.verdict.Numbers;
import oledqa.verdict.Sighting;

/** Steps that compare a unit with the golden one. During a capture, they record it instead. */
public final class GoldenSteps {
  private static final int MOST_SETTINGS_TRIED = 6;

  private final Session session;
  private final Glass glass;

  public GoldenSteps(Session session) {
    this.session = session;
    this.glass = session.profile().glass();
  }

  @Then("each rail's current is near the golden unit's")
  @Meaning("Within 30 %, or it calls for review. Draw a checkerboard first.")
  public void currents() {
    for (Rail rail : session.profile().rails()) {
      if (session.capture().isPresent() || golden().readings().containsKey(rail.name())) {
        compare(
            rail.name(), rail.name() + " current", "mA", session.meters().milliamps(rail.name()));
      }
    }
  }

  @Then("the luminance is near the golden unit's")
  @Meaning("The same, for the light of the lit dots.")
  public void luminance() {
    compare(Golden.LUMINANCE, "luminance", "cd/m2", session.meters().litLuminance());
  }

  private void compare(String key, String title, String unit, Reading reading) {
    if (session.capture().isPresent()) {
      // A rail that this start-up leaves off has nothing to compare.
      if (!reading.lostInNoise()) {
        session.capture().get().readings.put(key, reading.value());
      }
      session.observed();
      return;
    }
    Double approved = golden().readings().get(key);
    if (approved == null) {
      throw NotObserved.lacking("a golden unit's " + title);
    }
    Limit limit =
        new Limit(
            approved * (1 - Precedent.LIKENESS),
            approved,
            approved * (1 + Precedent.LIKENESS),
            unit,
            "golden unit " + golden().serial(),
            "a golden unit sets no limit");
    session.judge(limit.judge(title, reading.value(), reading.uncertainty()));
  }

  @Then("the contrast setting for the typical luminance is recorded")
  @Meaning(
      "Tries contrast bytes on the picture last drawn, and notes the nearest on the unit. It is not"
          + " judged.")
  public void contrastSetting() {
    Double typical = session.profile().limit("luminance").limit().typical();
    if (typical == null) {
      throw new NotObserved("the profile gives no typical luminance");
    }
    NavigableMap<Integer, Double> tried = new TreeMap<>();
    for (int setting = 0x7F;
        !tried.containsKey(setting) && tried.size() < MOST_SETTINGS_TRIED;
        setting = nextSetting(tried, typical)) {
      session.host().send(session.host().dialect().contrast(setting));
      tried.put(setting, session.meters().litLuminance().value());
    }
    Map.Entry<Integer, Double> best = nearest(tried, typical).get(0);
    session.observed();
    session.capture().ifPresent(capture -> capture.contrastSetting = best.getKey());
    session.note(
        "The contrast setting at which the unit comes nearest its typical "
            + Numbers.plain(typical, "cd/m2")
            + " is "
            + Hex.of(best.getKey())
            + ", which gives "
            + Numbers.plain(best.getValue(), "cd/m2")
            + ".");
  }

  private static List<Map.Entry<Integer, Double>> nearest(
      Map<Integer, Double> tried, double wanted) {
    return tried.entrySet().stream()
        .sorted(Comparator.comparingDouble(each -> Math.abs(each.getValue() - wanted)))
        .toList();
  }

  /**
   * Along the line through the two nearest readings; from one, as if the light went by the setting
   * plus 1.
   */
  private static int nextSetting(Map<Integer, Double> tried, double wanted) {
    List<Map.Entry<Integer, Double>> nearest = nearest(tried, wanted);
    Map.Entry<Integer, Double> best = nearest.get(0);
    Map.Entry<Integer, Double> other = nearest.size() > 1 ? nearest.get(1) : Map.entry(-1, 0.0);
    double slope = (best.getValue() - other.getValue()) / (best.getKey() - other.getKey());
    if (slope <= 0 || Math.abs(best.getValue() - wanted) < 0.01 * wanted) {
      return best.getKey();
    }
    return (int)
        Math.max(1, Math.min(0xFF, Math.round(best.getKey() + (wanted - best.getValue()) / slope)));
  }

  @Then("codes {word} to {word} show what the golden unit's {word} does")
  @Meaning("Every glyph of a font table, such as ws0010-ft00, dot for dot. Select the table first.")
  public void fontTable(String firstCode, String lastCode, String table) {
    int first = Hex.parse(firstCode, 0xFF);
    int count = Hex.parse(lastCode, 0xFF) - first + 1;
    CodePages.show(
        session,
        first,
        count,
        (code, length) -> {
          if (session.capture().isPresent()) {
            record(session.capture().get(), table, code, length);
          } else {
            compare(table, code, length);
          }
        });
  }

  private void record(Capture capture, String table, int first, int length) {
    Frame frame = session.watch().look();
    session.saw(new Sighting(frame, null, glass.dark()));
    if (!session.watch().look().dots().equals(frame.dots())) {
      throw new BenchFault("two looks at one picture differ; steady the camera, and capture again");
    }
    for (int cell = 0; cell < length; cell++) {
      capture
          .fonts
          .computeIfAbsent(table, absent -> new TreeMap<>())
          .put(
              first + cell,
              Glass.cell(frame.dots(), cell / glass.columns(), cell % glass.columns()));
    }
  }

  private void compare(String table, int first, int length) {
    Map<Integer, Dots> cells = golden().fonts().getOrDefault(table, Map.of());
    if (!IntStream.range(first, first + length).allMatch(cells::containsKey)) {
      throw NotObserved.lacking("a golden capture of these codes of " + table);
    }
    Dots expected =
        glass.picture(
            (x, y) -> {
              int cell = cellAt(x, y);
              return cell < length
                  && requireNonNull(cells.get(first + cell))
                      .lit(x % Glass.CELL_WIDTH, y % Glass.CELL_HEIGHT);
            });
    new Viewer(session)
        .compare(
            session.watch().look(),
            expected,
            difference -> {
              Dot dot = difference.wrong().litDots().get(0);
              return "code %s of %s differs from golden unit %s: %s"
                  .formatted(
                      Hex.of(first + cellAt(dot.x(), dot.y())),
                      table,
                      golden().serial(),
                      difference.describe());
            });
  }

  private int cellAt(int x, int y) {
    return y / Glass.CELL_HEIGHT * glass.columns() + x / Glass.CELL_WIDTH;
  }

  private Golden golden() {
    return Optional.ofNullable(session.profile().golden())
        .orElseThrow(() -> NotObserved.lacking("a golden capture of this part"));
  }
}
