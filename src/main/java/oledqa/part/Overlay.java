package oledqa.part;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import oledqa.input.InputException;
import oledqa.input.Setting;
import oledqa.verdict.Limit;
import oledqa.verdict.Waiver;
import org.jspecify.annotations.Nullable;

/**
 * A buyer's file that adds or tightens a part's limits, replaces its start-up bytes, or waives
 * checks.
 */
final class Overlay {
  private static final int LONGEST_TEXT = 2000;

  private Overlay() {}

  static Profile apply(Setting overlay, Profile profile) {
    overlay.only("part", "limits", "startUps", "waive");
    Map<String, StartUp> startUps = new LinkedHashMap<>(profile.startUps());
    overlay
        .find("startUps")
        .ifPresent(all -> startUps.putAll(ProfileReader.startUps(all, profile.rails())));
    Map<String, PartLimit> limits = new LinkedHashMap<>(profile.limits());
    overlay.find("limits").ifPresent(all -> addLimits(all, profile.rails(), limits));
    List<Waived> waivers = new ArrayList<>(profile.waivers());
    overlay
        .find("waive")
        .ifPresent(all -> all.entries().forEach((id, each) -> waivers.add(waived(id, each))));
    return profile
        .with(Collections.unmodifiableMap(startUps), Collections.unmodifiableMap(limits))
        .waiving(waivers);
  }

  private static Waived waived(String id, Setting waiver) {
    waiver.only("by", "reason");
    return new Waived(id, new Waiver(line(waiver.get("by")), line(waiver.get("reason"))), waiver);
  }

  private static String line(Setting text) {
    String line = text.text().replaceAll("[\\s\\p{Z}]+", " ").strip();
    if (line.length() > LONGEST_TEXT) {
      throw text.problem("is longer than the limit of " + LONGEST_TEXT + " characters");
    }
    if (line.equalsIgnoreCase("null") || line.codePoints().noneMatch(Character::isLetter)) {
      throw text.problem("expected words here");
    }
    return line;
  }

  private static void addLimits(Setting all, List<Rail> rails, Map<String, PartLimit> limits) {
    ProfileReader.limits(all, rails, "buyer's limit")
        .forEach(
            (name, limit) -> {
              Setting place = all.get(name);
              if (limits.containsKey(name)) {
                place.only("min", "max", "unit", "source");
              }
              limits.merge(
                  name,
                  new PartLimit(limit.limit(), limit.rail(), null, true, limit.houseMax()),
                  (old, added) -> place.check(() -> tighten(old, added.limit())));
            });
  }

  private static PartLimit tighten(PartLimit printed, Limit added) {
    Limit old = printed.limit();
    if (!added.unit().isEmpty() && !added.unit().equals(old.unit())) {
      throw new InputException("this limit is " + old.describe() + ", and not in " + added.unit());
    }
    if (above(old.min(), added.min()) || above(added.max(), old.max())) {
      throw new InputException("an overlay may tighten a limit, but not loosen " + old.describe());
    }
    boolean inherits =
        old.binding()
            && ((added.min() == null && old.min() != null)
                || (added.max() == null && old.max() != null));
    Double min = added.min() == null && inherits ? old.min() : added.min();
    Double max = added.max() == null && inherits ? old.max() : added.max();
    Double typical = above(min, old.typical()) || above(old.typical(), max) ? null : old.typical();
    String source = inherits ? old.source() + ", tightened by the buyer" : added.source();
    return new PartLimit(
        new Limit(min, typical, max, old.unit(), source, null),
        printed.rail(),
        old.binding() ? printed.advisory() : old,
        true,
        added.max() == null ? printed.houseMax() : null);
  }

  private static boolean above(@Nullable Double high, @Nullable Double low) {
    return high != null && low != null && high > low;
  }
}
