package oledqa.part;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import oledqa.bench.BusTiming;
import oledqa.input.Names;
import oledqa.input.Setting;
import oledqa.picture.Glass;
import oledqa.trace.Token;
import oledqa.trace.Trace;
import oledqa.verdict.Limit;

/** Reads a profile file, and refuses one that could harm a module or misjudge it. */
final class ProfileReader {
  private static final Pattern PART = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._+-]{0,63}");
  private static final Pattern KEY = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");
  private static final List<String> UNITS = List.of("mA", "uA", "V", "cd/m2", "%");
  private static final int MOST_NANOS = 1_000_000;

  private ProfileReader() {}

  static Profile read(Path file) {
    Setting top =
        Setting.read(file)
            .only(
                "part",
                "description",
                "controller",
                "bus",
                "glass",
                "timing",
                "rails",
                "powerOn",
                "powerDown",
                "startUps",
                "limits",
                "aql",
                "defects",
                "sections",
                "emulation");
    String part = top.get("part").text();
    if (!PART.matcher(part).matches()) {
      throw top.get("part").problem("use up to 64 letters, digits and . _ + -");
    }
    List<Rail> rails = rails(top.get("rails"));
    top.get("startUps").get(StartUp.STANDARD);
    top.get("limits").get("uniformity");
    return new Profile(
        part,
        top.find("description").map(Setting::text).orElse(""),
        top.get("controller").parse(text -> Names.find("controller", text, Chip.class)),
        top.get("bus").parse(text -> Names.find("bus", text, Bus.class)),
        glass(top.get("glass")),
        timing(top.get("timing")),
        rails,
        trace(top.get("powerOn"), rails),
        trace(top.get("powerDown"), rails),
        startUps(top.get("startUps"), rails),
        limits(top.get("limits"), rails, "datasheet"),
        citations(top),
        emulation(top.get("emulation"), rails));
  }

  private static Glass glass(Setting glass) {
    glass.only("width", "height", "cells", "colour");
    Glass shape =
        new Glass(
            glass.get("width").whole(40, 100),
            glass.get("height").whole(16, 16),
            glass.find("cells").map(Setting::flag).orElse(false),
            glass.get("colour").text());
    if (shape.width() % Glass.CELL_WIDTH != 0) {
      throw glass.get("width").problem("must be a whole number of 5-dot characters");
    }
    return shape;
  }

  private static BusTiming timing(Setting timing) {
    timing.only("cycle", "pulse", "addressSetup", "dataSetup", "dataHold", "access");
    Function<String, Integer> optional =
        key -> timing.find(key).map(value -> value.whole(0, MOST_NANOS)).orElse(0);
    return new BusTiming(
        timing.get("cycle").whole(1, MOST_NANOS),
        optional.apply("pulse"),
        optional.apply("addressSetup"),
        optional.apply("dataSetup"),
        optional.apply("dataHold"),
        optional.apply("access"));
  }

  private static List<Rail> rails(Setting setting) {
    List<Rail> rails = new ArrayList<>();
    setting.entries().forEach((name, rail) -> rails.add(rail(name, rail)));
    if (rails.isEmpty()) {
      throw setting.problem("name at least one rail");
    }
    return List.copyOf(rails);
  }

  private static Rail rail(String name, Setting rail) {
    rail.only("min", "nominal", "max", "absoluteMax", "currentLimit");
    double min = rail.get("min").positive();
    double nominal = rail.get("nominal").positive();
    double max = rail.get("max").positive();
    double absoluteMax = rail.get("absoluteMax").positive();
    double currentLimit = rail.get("currentLimit").positive();
    return rail.check(() -> new Rail(name, min, nominal, max, absoluteMax, currentLimit));
  }

  private static String railName(String typed, List<Rail> rails) {
    return Names.find("rail", typed, rails, Rail::name).name();
  }

  private static Trace trace(Setting setting, List<Rail> rails) {
    Trace trace = setting.parse(Trace::parse);
    for (Token token : trace.tokens()) {
      if (token instanceof Token.Power power) {
        setting.check(() -> railName(power.rail(), rails));
      }
    }
    return trace;
  }

  static Map<String, StartUp> startUps(Setting startUps, List<Rail> rails) {
    return named(startUps)
        .each(
            startUp -> {
              startUp.only("bytes", "dataLines", "standIn");
              int lines = startUp.find("dataLines").map(value -> value.whole(4, 8)).orElse(8);
              if (lines != 4 && lines != 8) {
                throw startUp.get("dataLines").problem("must be 4 or 8");
              }
              String standIn = startUp.find("standIn").map(Setting::text).orElse(null);
              return new StartUp(trace(startUp.get("bytes"), rails), lines, standIn);
            });
  }

  static Map<String, PartLimit> limits(Setting limits, List<Rail> rails, String source) {
    return named(limits).each(limit -> limit(limit, rails, source));
  }

  private static PartLimit limit(Setting limit, List<Rail> rails, String defaultSource) {
    limit.only("min", "typical", "max", "unit", "rail", "source", "reviewOnly");
    Double min = limit.find("min").map(Setting::number).orElse(null);
    Double typical = limit.find("typical").map(Setting::number).orElse(null);
    Double max = limit.find("max").map(Setting::number).orElse(null);
    String unit = limit.find("unit").map(value -> value.parse(ProfileReader::unit)).orElse("");
    String source = limit.find("source").map(Setting::text).orElse(defaultSource);
    String reviewOnly = limit.find("reviewOnly").map(Setting::text).orElse(null);
    return new PartLimit(
        limit.check(() -> new Limit(min, typical, max, unit, source, reviewOnly)),
        limit
            .find("rail")
            .map(v -> v.parse(text -> railName(text, rails)))
            .orElse(rails.get(0).name()));
  }

  private static String unit(String typed) {
    // Compatibility forms fold the two kinds of mu, and the raised 2 of cd/m², into one spelling.
    String plain = Normalizer.normalize(typed, Normalizer.Form.NFKC).replace('μ', 'u');
    return Names.find("unit", plain, UNITS, unit -> unit);
  }

  /** Names must fit in a tag. */
  private static Setting named(Setting setting) {
    setting
        .entries()
        .forEach(
            (name, value) -> {
              if (!KEY.matcher(name).matches()) {
                throw value.problem("use small letters, digits and hyphens in this name");
              }
            });
    return setting;
  }

  private static Citations citations(Setting top) {
    Setting aql = top.get("aql").only("major", "minor");
    aql.get("major").positive();
    aql.get("minor").positive();
    return new Citations(
        top.find("sections").map(all -> all.each(Setting::text)).orElse(Map.of()),
        top.find("defects").map(all -> all.each(Setting::text)).orElse(Map.of()),
        aql.each(Setting::text));
  }

  private static Emulation emulation(Setting emulation, List<Rail> rails) {
    emulation.only("luminance", "x", "y", "contrastRatio", "loads");
    Setting loads =
        emulation.get("loads").only(rails.stream().map(Rail::name).toArray(String[]::new));
    rails.forEach(rail -> loads.get(rail.name()));
    return new Emulation(
        curve(emulation.get("luminance")),
        emulation.get("x").positive(),
        emulation.get("y").positive(),
        emulation.get("contrastRatio").positive(),
        loads.each(
            load ->
                new Emulation.Load(
                    load.only("asleep", "lit", "converter").get("asleep").positive(),
                    curve(load.get("lit")),
                    load.find("converter").map(Setting::flag).orElse(false))));
  }

  private static Emulation.Curve curve(Setting curve) {
    TreeMap<Double, Double> points = new TreeMap<>();
    curve
        .entries()
        .forEach(
            (at, value) -> points.put(value.check(() -> Setting.decimal(at)), value.positive()));
    if (points.isEmpty()) {
      throw curve.problem("give at least one point");
    }
    return new Emulation.Curve(points);
  }
}
