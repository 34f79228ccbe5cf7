package oledqa.emulator.lab;

import java.util.Arrays;
import java.util.List;

/** Keysight's 34461A and 34465A, on direct current and voltage. */
final class Multimeter extends Scpi {
  private static final double[] CYCLES = {0.02, 0.2, 1, 10, 100};

  /** The step of a reading at each of those speeds, as a share of the range. */
  private static final double[] STEPS = {100e-6, 10e-6, 3e-6, 1e-6, 0.3e-6};

  private static final double CYCLE_MILLIS = 20;
  private static final double SWITCH_MILLIS = 20;
  private static final double OVER_RANGE = 1.2;
  private static final double OFFSET = 20e-6;

  /** A quantity that it measures, with the settings that it keeps for it. */
  private static final class Function {
    final String printed;
    final String name;
    final double[] ranges;
    int range;
    boolean auto;
    boolean zeroes;
    double cycles;

    Function(String printed, double... ranges) {
      this.printed = printed;
      this.name = printed.substring(0, 4);
      this.ranges = ranges;
    }

    void restore() {
      auto = true;
      zeroes = true;
      cycles = 10;
    }

    double step() {
      return ranges[range] * STEPS[Arrays.binarySearch(CYCLES, cycles)];
    }
  }

  private final Function voltage = new Function("VOLTage", 0.1, 1, 10, 100, 1000);
  private final Function current;

  /** For each range of current: its burden at full scale, over that current. */
  private final double[] ohms;

  private final boolean canStayClosed;
  private Function chosen = voltage;
  private boolean staysClosed;
  private boolean inSeries;
  private int shunt;
  private int samples;
  private String fetched = "";

  Multimeter(Circuit circuit, String model) {
    super(circuit, model, Link.LAN, "Keysight Technologies," + model + ",%s,A.03.01", 2);
    canStayClosed = model.equals("34465A");
    if (canStayClosed) {
      current = new Function("CURRent", 1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 1, 3);
      ohms = new double[] {1100, 1100, 110, 110, 2.7, 2.7, 0.7, 0.7};
      setting(
          "[:SENSe]:CURRent:SWITch:MODE",
          call -> staysClosed = call.choice("FAST", "CONTinuous").equals("CONT"),
          call -> staysClosed ? "CONT" : "FAST");
    } else {
      current = new Function("CURRent", 1e-4, 1e-3, 0.01, 0.1, 1, 3);
      ohms = new double[] {110, 110, 5, 5, 0.7, 0.7};
    }
    shunt = ohms.length - 1;
    list(voltage, "[:VOLTage][:DC]");
    list(current, ":CURRent[:DC]");
    listShared();
    reset();
  }

  @Override
  void measure(Channel wired, boolean series) {
    super.measure(wired, series);
    inSeries |= series;
    if (series) {
      channel.shunt(ohms[shunt], "");
    }
  }

  @Override
  void reset() {
    for (Function function : List.of(voltage, current)) {
      function.restore();
      function.range = function.ranges.length - 1;
    }
    chosen = voltage;
    samples = 1;
    staysClosed = canStayClosed;
    switchShunt();
  }

  @Override
  String noError() {
    return "+" + super.noError();
  }

  private void list(Function function, String configured) {
    String sense = "[:SENSe]:" + function.printed + "[:DC]";
    command(":CONFigure" + configured, call -> configure(function, call));
    query(
        ":MEASure" + configured,
        call -> {
          configure(function, call);
          return read();
        });
    setting(
        sense + ":RANGe",
        call -> fix(function, call),
        call -> text(function.ranges[function.range]));
    setting(sense + ":RANGe:AUTO", call -> function.auto = call.flag(), call -> bit(function.auto));
    setting(
        sense + ":NPLCycles",
        call -> function.cycles = call.step(CYCLES),
        call -> text(function.cycles));
    setting(
        sense + ":ZERO:AUTO",
        call -> function.zeroes = !call.word().equals("ONCE") && call.flag(),
        call -> bit(function.zeroes));
  }

  private void listShared() {
    setting(
        "[:SENSe]:FUNCtion[:ON]",
        call -> {
          chosen = call.choice("VOLTage[:DC]", "CURRent[:DC]").equals("CURR") ? current : voltage;
          switchShunt();
        },
        call -> '"' + chosen.name + '"');
    query(
        ":CONFigure",
        call ->
            format(
                "\"%s %s,%s\"",
                chosen.name, text(chosen.ranges[chosen.range]), text(chosen.step())));
    query(":READ", call -> read());
    command(":INITiate[:IMMediate]", call -> fetched = read());
    query(
        ":FETCh",
        call -> {
          if (fetched.isEmpty()) {
            throw new Refused(-230, "Data corrupt or stale");
          }
          return fetched;
        });
    setting(":SAMPle:COUNt", call -> samples = (int) call.number(1, 1000), call -> "+" + samples);
    remembered(":TRIGger:SOURce", "IMM", call -> call.choice("IMMediate"));
    rememberedFlag("[:SENSe]:VOLTage[:DC]:IMPedance:AUTO", false);
    query(":ROUTe:TERMinals", call -> "FRON");
    command(":ABORt", call -> {});
    command(":SYSTem:LOCal", call -> {});
  }

  private void configure(Function function, Call call) {
    boolean auto = call.arguments().isEmpty() || call.word().matches("AUTO|DEF(AULT)?");
    if (!auto) {
      function.range = Arrays.binarySearch(function.ranges, call.step(function.ranges));
    }
    function.restore();
    function.auto = auto;
    chosen = function;
    samples = 1;
    switchShunt();
  }

  private void fix(Function function, Call call) {
    function.range = Arrays.binarySearch(function.ranges, call.step(function.ranges));
    function.auto = false;
    switchShunt();
  }

  /** While it reads volts, the current goes through its lowest shunt. */
  private void switchShunt() {
    int wanted = chosen == current ? current.range : ohms.length - 1;
    if (wanted != shunt) {
      shunt = wanted;
      spend(SWITCH_MILLIS);
      if (inSeries) {
        channel.shunt(ohms[shunt], staysClosed ? "" : "a change of range on the " + model);
      }
    }
  }

  private double exact() {
    return chosen == voltage ? channel.volts() : inSeries ? channel.amps() : 0;
  }

  private String read() {
    String[] readings = new String[samples];
    Arrays.setAll(readings, at -> text(reading()));
    return String.join(",", readings);
  }

  private double reading() {
    if (chosen.auto) {
      double seen = exact();
      while (chosen.range > 0 && seen < chosen.ranges[chosen.range] / 10) {
        chosen.range--;
      }
      while (chosen.range < chosen.ranges.length - 1
          && seen > OVER_RANGE * chosen.ranges[chosen.range]) {
        chosen.range++;
      }
      switchShunt();
    }
    spend(CYCLE_MILLIS * chosen.cycles * (chosen.zeroes ? 2 : 1));
    double range = chosen.ranges[chosen.range];
    return suffers(Trouble.OVERLOAD) || exact() > OVER_RANGE * range
        ? OVERLOAD
        : Math.round((exact() + OFFSET * range) / chosen.step()) * chosen.step();
  }

  private static String text(double value) {
    return format("%+.8E", value);
  }
}
