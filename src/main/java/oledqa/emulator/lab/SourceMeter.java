package oledqa.emulator.lab;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Keithley's 2400 and 2450, as sources of voltage. A fixed range limits what they give. */
final class SourceMeter extends Scpi {
  private static final double NOT_MEASURED = 9.91e37;
  private static final double OVER_RANGE = 1.05;
  private static final double OFFSET = 20e-6;
  private static final double STEP = 1e-5;
  private static final double NO_PROTECTION = 210;
  private static final double[] VOLT_RANGES = {0.21, 2.1, 21, 210};
  private static final double[] AMP_RANGES = {1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 1};
  private static final List<String> ELEMENTS = List.of("VOLT", "CURR", "RES", "TIME", "STAT");
  private static final String SENSE = "[:SENSe#]";
  private static final String CURRENT = SENSE + ":CURRent[:DC]";
  private static final String VOLTAGE = ":SOURce#:VOLTage";

  /** Whether it is the 2400. */
  private final boolean old;

  private final Output output;
  private final Set<String> sensed = new LinkedHashSet<>();
  private List<String> elements = ELEMENTS;
  private double range;
  private boolean auto;
  private double sourceRange;
  private boolean sourceAuto;
  private double limit;
  private double protection;
  private double cycles;

  static SourceMeter model2400(Circuit circuit) {
    return new SourceMeter(
        circuit,
        "2400",
        new Link("\r\n", 9600, false),
        "KEITHLEY INSTRUMENTS INC.,MODEL 2400,%s,C32   Oct  4 2010 14:20:11/A02  /S/K");
  }

  static SourceMeter model2450(Circuit circuit) {
    return new SourceMeter(circuit, "2450", Link.LAN, "KEITHLEY INSTRUMENTS,MODEL 2450,%s,1.7.12b");
  }

  private SourceMeter(Circuit circuit, String model, Link link, String identity) {
    super(circuit, model, link, identity, 3);
    old = model.equals("2400");
    output = new Output(circuit, "the " + model, 0);
    // Its protection comes in steps that are too coarse to guard most rails.
    output.has(Output.Guard.LIMIT);
    outputs.add(output);
    listSource();
    listSense();
    if (old) {
      list2400();
    } else {

      list2450();
    }
    reset();
  }

  @Override
  void reset() {
    output.force(false);
    output.clearTrip();
    output.set(0);

    sensed.clear();
    sensed.add("CURR");
    elements = ELEMENTS;
    range = 1e-4;
    auto = true;
    sourceRange = 21;
    sourceAuto = true;
    protection = NO_PROTECTION;
    cycles = 1;
    limit(105e-6);
    output.forgetCare();
  }

  @Override
  String noError() {
    return old ? super.noError() : "0,\"No error;0;0 0\"";
  }

  private void listSource() {
    remembered(":SOURce#:FUNCtion[:MODE]", "VOLT", call -> call.choice("VOLTage"));
    setting(
        VOLTAGE + "[:LEVel][:IMMediate][:AMPLitude]",
        call -> output.set(call.number(0, sourceAuto ? NO_PROTECTION : sourceRange)),
        call -> text(output.setting()));
    setting(
        VOLTAGE + ":RANGe",
        call -> {
          sourceRange = call.step(VOLT_RANGES);
          sourceAuto = false;
          confine();
        },
        call -> text(old ? sourceRange : sourceRange / OVER_RANGE));
    setting(
        VOLTAGE + ":RANGe:AUTO",
        call -> {
          sourceAuto = call.flag();
          confine();
        },
        call -> bit(sourceAuto));
    setting(
        ":OUTPut#[:STATe]",
        call -> {
          output.clearTrip();
          output.turn(call.flag());
        },
        call -> bit(output.on()));
    remembered(
        old ? ":OUTPut#:SMODe" : ":OUTPut#[:VOLTage]:SMODe",
        "NORM",
        call -> call.choice("HIMPedance", "NORMal", "ZERO", "GUARd"));
    remembered(":ROUTe:TERMinals", "FRON", call -> call.choice("FRONt", "REAR"));
    String limiting = old ? CURRENT + ":PROTection" : VOLTAGE + ":ILIMit";
    setting(
        limiting + "[:LEVel]",
        call -> {
          double amps = call.number(1e-9, OVER_RANGE);
          if (!auto && amps < range / 1000) {
            throw new Refused(822, "Too small for sense range");
          }
          limit(amps);
        },
        call -> text(output.limitSetting()));
    query(limiting + "[:LEVel]:TRIPped", call -> bit(output.limiting()));
    query(
        VOLTAGE + ":PROTection[:LEVel]:TRIPped",
        call -> bit(output.tripped() || (output.on() && output.setting() > protection)));
  }

  private void listSense() {
    setting(
        SENSE + ":FUNCtion[:ON]",
        call -> call.arguments().forEach(name -> sense(function(name))),
        call -> sensed.stream().map(name -> '"' + name + ":DC\"").collect(joining(",")));
    setting(
        CURRENT + ":RANGe[:UPPer]",
        call -> {
          double wanted = rangeFor(call.number(0, OVER_RANGE));
          if (old && wanted > rangeFor(limit)) {
            throw new Refused(824, "Cannot exceed compliance range");
          }
          range = wanted;
          auto = false;
          confine();
        },
        call -> text(old ? OVER_RANGE * range : range));
    setting(
        CURRENT + ":RANGe:AUTO",
        call -> {
          auto = call.flag();
          confine();
        },
        call -> bit(auto));
    for (String function : List.of("CURRent", "VOLTage")) {
      setting(
          SENSE + ":" + function + "[:DC]:NPLCycles",
          call -> cycles = call.number(0.01, 10),
          call -> text(cycles));
      query(":MEASure:" + function + "[:DC]", call -> measure(function.substring(0, 4)));
    }
    query(":READ", call -> read(call));
  }

  private void list2400() {
    setting(
        VOLTAGE + ":PROTection[:LIMit]",
        call ->
            protect(
                call.word().equals("NONE")
                    ? NO_PROTECTION
                    : call.step(20, 40, 60, 80, 100, 120, 160, NO_PROTECTION)),
        call -> text(protection));
    setting(
        ":FORMat:ELEMents[:SENSe#]",
        call -> {
          List<String> named =
              call.arguments().stream()
                  .map(
                      name ->
                          new Call(List.of(name), 0)
                              .choice("VOLTage", "CURRent", "RESistance", "TIME", "STATus"))
                  .toList();
          elements = ELEMENTS.stream().filter(named::contains).toList();
        },
        call -> String.join(",", elements));
    remembered(VOLTAGE + ":MODE", "FIX", call -> call.choice("FIXed"));
    rememberedFlag(SENSE + ":FUNCtion:CONCurrent", true);
    rememberedFlag(":SYSTem:RSENse", false);
    rememberedFlag(":SYSTem:BEEPer:STATe", true);
    command(":SYSTem:LOCal", call -> {});
  }

  private void list2450() {
    query("*LANG", call -> "SCPI");
    setting(
        VOLTAGE + ":PROTection[:LEVel]",
        call -> {
          String level = call.choice("PROT2", "PROT5", "PROT10", "PROT20", "PROT40", "NONE");
          protect(level.equals("NONE") ? NO_PROTECTION : Double.parseDouble(level.substring(4)));
        },
        call -> protection < NO_PROTECTION ? "PROT" + (int) protection : "NONE");
    rememberedFlag(VOLTAGE + ":READ:BACK", true);
    rememberedFlag(CURRENT + ":RSENse", false);
  }

  private static String function(String name) {
    return new Call(List.of(name), 0).choice("VOLTage[:DC]", "CURRent[:DC]");
  }

  /** The 2400 measures several things at once, and the 2450 one. */
  private void sense(String function) {
    if (!old) {
      sensed.clear();
    }
    sensed.add(function);
  }

  private void protect(double volts) {
    protection = volts;

    confine();
  }

  private void limit(double amps) {
    limit = amps;
    output.limit(amps);
    range = old ? Math.min(range, rangeFor(amps)) : range;
    confine();
  }

  private void confine() {
    output.confine(
        Math.min(protection, sourceAuto ? NO_PROTECTION : sourceRange),
        auto ? OVER_RANGE : OVER_RANGE * range);
  }

  private double rangeFor(double amps) {
    return Arrays.stream(AMP_RANGES)
        .skip(old ? 2 : 0)
        .filter(each -> amps <= (OVER_RANGE + 1e-9) * each)
        .findFirst()
        .orElse(1);
  }

  /** On the 2400 this restores defaults, and switches the output on. */
  private String measure(String function) {
    if (old) {
      sensed.clear();
      auto = true;
      cycles = 1;
      confine();
      output.turn(true);
      circuit.settle();
    }
    sense(function);
    return read(new Call(List.of(), 0));
  }

  private String read(Call call) {
    if (old && !output.on()) {
      throw new Refused(803, "Not permitted with OUTPUT off");
    }
    // Each reading is three conversions: its own, its zero's and its reference's.
    spend(3 * 20 * cycles);
    range = auto ? rangeFor(output.measuredAmps()) : range;
    if (old) {
      return elements.stream().map(this::element).map(this::text).collect(joining(","));
    }
    // The first argument names a buffer, and the rest what to give from it.
    List<String> wanted = call.arguments().size() > 1 ? call.arguments() : List.of("", "READ");
    return wanted.stream()
        .skip(1)
        .map(name -> new Call(List.of(name), 0).choice("READing", "SOURce"))
        .map(
            name ->
                name.equals("SOUR") ? output.measuredVolts() : element(sensed.iterator().next()))
        .map(this::text)
        .collect(joining(","));
  }

  private double element(String name) {
    if (sensed.contains(name) && suffers(Trouble.OVERLOAD)) {
      return OVERLOAD;
    }
    return switch (name) {
      case "VOLT" ->
          sensed.contains(name) ? rounded(output.measuredVolts(), 1e-4) : output.setting();
      case "CURR" ->
          sensed.contains(name)
              ? rounded(output.measuredAmps() + OFFSET * range, STEP * range)
              : NOT_MEASURED;
      case "TIME" -> circuit.nanos() / 1e9;
      // Its bits: front terminals, a limit or a range's limit, what it measures, and its source.
      case "STAT" ->
          (1 << 2)
              | (!output.limiting() ? 0 : output.limitAmps() < limit ? 1 << 16 : 1 << 3)
              | (sensed.contains("VOLT") ? 1 << 11 : 0)
              | (sensed.contains("CURR") ? 1 << 12 : 0)
              | (1 << 14);
      default -> NOT_MEASURED;
    };
  }

  private String text(double value) {
    return format(old ? "%+.6E" : "%.6E", value);
  }
}
