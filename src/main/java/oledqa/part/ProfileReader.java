package oledqa.part;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oledqa.bench.BusTiming;
import oledqa.criteria.Specification;
import oledqa.input.Names;
import oledqa.input.Setting;
import oledqa.picture.Glass;
import oledqa.picture.Pitch;
import oledqa.sampling.Aql;
import oledqa.trace.Hex;
import oledqa.trace.Token;
import oledqa.trace.Trace;
import oledqa.verdict.Limit;
import org.jspecify.annotations.Nullable;

/** Reads a profile file, and refuses one that could harm a module or misjudge it. */
final class ProfileReader {
  private static final Pattern PART = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._+-]{0,63}");
  private static final Pattern KEY = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");
  private static final List<String> UNITS = List.of("mA", "uA", "V", "cd/m2", "%");
  private static final int MOST_NANOS = 1_000_000;

  private ProfileReader() {}

  /** A profile's inspection rules, read once. */
  private static final class Rules implements Supplier<Specification> {
    private final Setting top;
    private @Nullable Specification read;

    Rules(Setting top) {
      this.top = top;
    }

    @Override
    public synchronized Specification get() {
      if (read == null) {
        read = Specification.read(top, citations(top).aql());
      }
      return read;
    }
  }

  static Profile read(Setting file) {
    Setting top =
        file.only(
            "part",
            "description",
            "controller",
            "bus",
            "i2cAddress",
            "fontRom",
            "glass",
            "pitch",
            "timing",
            "rails",
            "powerOn",
            "powerDown",
            "startUps",
            "limits",
            "aql",
            "inspectionLevel",
            "defects",
            "sections",
            "emulation",
            "conditions",
            "cosmetic",
            "density",
            "reliability");
    String part = top.get("part").text();
    if (!PART.matcher(part).matches()) {
      throw top.get("part").problem("use up to 64 letters, digits and . _ + -");
    }
    Chip controller =
        top.get("controller")
            .parse(text -> Names.find("controller", text, Chip.ORDERED, Chip::name));
    Bus bus = top.get("bus").parse(text -> Names.find("bus", text, Bus.class));
    if (controller.character() != (bus == Bus.PARALLEL)) {
      throw top.get("bus")
          .problem(
              "the "
                  + controller
                  + " is tested on "
                  + (controller.character() ? "a parallel bus" : "spi or i2c")
                  + " only");
    }
    List<Rail> rails = rails(top.get("rails"));
    top.get("startUps").get(StartUp.STANDARD);
    top.get("limits").get("uniformity");
    Glass glass = glass(top.get("glass"), controller);
    return new Profile(
        part,
        top.find("description").map(Setting::text).orElse(""),
        controller,
        bus,
        bus == Bus.I2C ? top.get("i2cAddress").parse(text -> Hex.parse(text, 0x77)) : 0,
        top.find("fontRom").map(rom -> fontRom(rom, bus)).orElse(false),
        glass,
        top.find("pitch").map(given -> PitchReader.read(given, glass)).orElse(Pitch.assumed(glass)),
        timing(top.get("timing")),
        rails,
        trace(top.get("powerOn"), rails),
        trace(top.get("powerDown"), rails),
        startUps(top.get("startUps"), rails),
        limits(top.get("limits"), rails, "datasheet"),
        SamplingTerms.read(top),
        citations(top),
        EmulationReader.read(top.get("emulation"), controller, rails),
        new Rules(top),
        null);
  }

  private static boolean fontRom(Setting rom, Bus bus) {
    rom.parse(text -> Names.find("font ROM", text, List.of("GT21L16T1W"), name -> name));
    if (bus != Bus.SPI) {
      throw rom.problem("a font ROM needs the spi bus");
    }
    return true;
  }

  /** The sizes are those for which the built-in features are written. */
  private static Glass glass(Setting glass, Chip controller) {
    glass.only("width", "height", "cells", "colour");
    boolean character = controller.character();
    Glass shape =
        new Glass(
            character ? glass.get("width").whole(40, 100) : glass.get("width").whole(96, 128),
            glass.get("height").whole(16, character ? 16 : 64),
            glass.find("cells").map(Setting::flag).orElse(false),
            glass.get("colour").text());
    if (character && shape.width() % Glass.CELL_WIDTH != 0) {
      throw glass.get("width").problem("must be a whole number of 5-dot characters");
    }
    if (shape.height() % 8 != 0) {
      throw glass.get("height").problem("must be a whole number of 8-dot pages");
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
    if (rails.isEmpty()
        || rails.get(0).role() != Rail.Role.LOGIC
        || rails.stream().map(Rail::role).distinct().count() < rails.size()) {
      throw setting.problem(
          "name the logic rail first, and after it at most one each with 'role: pump' and 'role:"
              + " panel'");
    }
    return List.copyOf(rails);
  }

  private static Rail rail(String name, Setting rail) {
    Rail.Role role =
        rail.find("role")
            .map(value -> value.parse(text -> Names.find("role", text, Rail.Role.class)))
            .orElse(Rail.Role.LOGIC);
    rail.only("role", "min", "nominal", "max", "soldFor", "absoluteMax", "currentLimit");
    double min = rail.get("min").positive();
    double nominal = rail.get("nominal").positive();
    double max = rail.get("max").positive();
    double absoluteMax = rail.get("absoluteMax").positive();
    double currentLimit = rail.get("currentLimit").positive();
    Double soldFor = rail.find("soldFor").map(Setting::positive).orElse(null);
    return rail.check(
        () -> new Rail(name, role, min, nominal, max, absoluteMax, currentLimit, soldFor));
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
              Trace bytes = trace(startUp.get("bytes"), rails);
              if (rails.size() > 1
                  && bytes.tokens().stream().noneMatch(Token.Power.class::isInstance)) {
                throw startUp
                    .get("bytes")
                    .problem(
                        "nothing powers the panel; put "
                            + rails.stream()
                                .skip(1)
                                .map(rail -> "on:" + rail.name())
                                .collect(joining(" or "))
                            + " before the display is turned on");
              }
              return new StartUp(bytes, lines, standIn);
            });
  }

  static Map<String, PartLimit> limits(Setting limits, List<Rail> rails, String source) {
    return named(limits).each(limit -> limit(limit, rails, source));
  }

  private static PartLimit limit(Setting limit, List<Rail> rails, String defaultSource) {
    limit.only("min", "typical", "max", "houseMax", "unit", "rail", "source", "reviewOnly");
    Double min = limit.find("min").map(Setting::number).orElse(null);
    Double typical = limit.find("typical").map(Setting::number).orElse(null);
    Double max = limit.find("max").map(Setting::number).orElse(null);
    String unit = limit.find("unit").map(value -> value.parse(ProfileReader::unit)).orElse("");
    String source = limit.find("source").map(Setting::text).orElse(defaultSource);
    String reviewOnly = limit.find("reviewOnly").map(Setting::text).orElse(null);
    Double houseMax = limit.find("houseMax").map(Setting::number).orElse(null);
    if (houseMax != null
        && Stream.of(min, typical, max).anyMatch(given -> given != null && given > houseMax)) {
      throw limit.get("houseMax").problem("must not be below the limit's other figures");
    }
    return new PartLimit(
        limit.check(() -> new Limit(min, typical, max, unit, source, reviewOnly)),
        limit
            .find("rail")
            .map(v -> v.parse(text -> railName(text, rails)))
            .orElse(rails.get(0).name()),
        null,
        false,
        houseMax);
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

    return new Citations(
        top.find("sections").map(all -> all.each(Setting::text)).orElse(Map.of()),
        top.find("defects").map(all -> all.each(Setting::text)).orElse(Map.of()),
        top.get("aql").each(aql -> aql.parse(Aql::parse).text()));
  }
}
