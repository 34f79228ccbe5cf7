package oledqa.steps;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import oledqa.bench.NotObserved;
import oledqa.trace.Hex;
import oledqa.verdict.Numbers;

/**
 * Finds the contrast byte at which a unit gives its typical luminance, on the picture last drawn.
 */
record ContrastSearch(Session session) {
  private static final int MOST_SETTINGS_TRIED = 6;

  void record() {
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
}
