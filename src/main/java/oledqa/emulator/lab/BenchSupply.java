package oledqa.emulator.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The three-output supplies: Rigol's DP832 and Keysight's E36312A. */
final class BenchSupply extends Scpi {
  /** What one output can be set to. */
  private record Rating(double volts, double leastAmps, double amps, double ovp) {}

  private static final List<Rating> RIGOL =
      List.of(new Rating(32, 0, 3.2, 33), new Rating(32, 0, 3.2, 33), new Rating(5.3, 0, 3.2, 5.5));
  private static final List<Rating> KEYSIGHT =
      List.of(
          new Rating(6.18, 0.002, 5.15, 6.6),
          new Rating(25.75, 0.001, 1.03, 27.5),
          new Rating(25.75, 0.001, 1.03, 27.5));

  private static final String LEVEL = "[:LEVel][:IMMediate][:AMPLitude]";
  private static final Pattern CHANNELS = Pattern.compile("\\(@(\\d(?:[,:]\\d)*)\\)");
  private static final double LOW_RANGE_AMPS = 0.02;

  private final boolean rigol;
  private final List<Rating> ratings;
  private int selected = 1;

  static BenchSupply dp832(Circuit circuit) {
    return new BenchSupply(circuit, "DP832", "RIGOL TECHNOLOGIES,DP832,%s,00.01.14", true);
  }

  static BenchSupply e36312a(Circuit circuit) {
    return new BenchSupply(
        circuit, "E36312A", "Keysight Technologies,E36312A,%s,2.1.0-1.0.4-1.12", false);
  }

  private BenchSupply(Circuit circuit, String model, String identity, boolean rigol) {
    super(circuit, model, Link.LAN, identity, rigol ? 10 : 5);
    this.rigol = rigol;
    ratings = rigol ? RIGOL : KEYSIGHT;
    for (int number = 1; number <= ratings.size(); number++) {
      Output output = new Output(circuit, "output " + number + " of the " + model, rigol ? 80 : 30);
      output.has(Output.Guard.LIMIT, Output.Guard.OVP);
      outputs.add(output);
    }
    listShared();
    if (rigol) {
      listRigol();
    } else {
      listKeysight();
    }
    reset();
  }

  @Override
  void reset() {
    selected = 1;
    for (int at = 0; at < outputs.size(); at++) {
      Output output = outputs.get(at);
      output.force(false);
      output.clearTrip();
      output.set(0);
      output.limit(Math.floor(ratings.get(at).amps()));
      output.protectAt(ratings.get(at).ovp());
      output.arm(!rigol);
      output.forgetCare();
    }
  }

  @Override
  String noError() {
    return (rigol ? "" : "+") + super.noError();
  }

  private void listShared() {
    String source = rigol ? "[:SOURce#]" : "[:SOURce]";
    setting(
        ":INSTrument:NSELect",
        call -> selected = (int) call.number(1, outputs.size()),
        call -> String.valueOf(selected));
    setting(
        ":INSTrument[:SELect]",
        call ->
            selected =
                call.output() > 0
                    ? call.output()
                    : call.choice("CH1", "CH2", "CH3").charAt(2) - '0',
        call -> "CH" + selected);
    setting(
        source + ":VOLTage" + LEVEL,
        call -> output(call).set(rounded(call.number(0, rating(call).volts()), voltStep())),
        call -> text(output(call).setting()));
    setting(
        source + ":CURRent" + LEVEL,
        call ->
            output(call)
                .limit(rounded(call.number(rating(call).leastAmps(), rating(call).amps()), 0.001)),
        call -> text(output(call).limitSetting()));
    setting(
        ":OUTPut[:STATe]", call -> output(call).turn(call.flag()), call -> flag(output(call).on()));
    protectionLevel(source + ":VOLTage:PROTection[:LEVel]");
    query(
        source + ":VOLTage:PROTection:TRIPped",
        call -> rigol ? yes(output(call).tripped()) : bit(output(call).tripped()));
    command(source + ":VOLTage:PROTection:CLEar", call -> output(call).clearTrip());
    query(":MEASure[:SCALar][:VOLTage][:DC]", call -> text(volts(call)));
    query(":MEASure[:SCALar]:CURRent[:DC]", call -> text(amps(call)));
    query(":STATus:QUEStionable:INSTrument:ISUMmary#:CONDition", this::condition);
    command(":SYSTem:REMote", call -> {});
    command(":SYSTem:LOCal", call -> {});
    remembered(":SYSTem:BEEPer:STATe", flag(true), call -> flag(call.flag()));
  }

  private void listRigol() {
    protectionLevel(":OUTPut:OVP:VALue");
    for (String header : List.of(":OUTPut:OVP[:STATe]", "[:SOURce#]:VOLTage:PROTection:STATe")) {
      setting(header, call -> output(call).arm(call.flag()), call -> flag(output(call).armed()));
    }
    query(":OUTPut:OVP:QUES", call -> yes(output(call).tripped()));
    query(":OUTPut:OVP:ALAR", call -> yes(output(call).tripped()));
    command(":OUTPut:OVP:CLEAR", call -> output(call).clearTrip());
    query(":OUTPut:MODE", call -> output(call).limiting() ? "CC" : "CV");
    query(":OUTPut:CVCC", call -> output(call).limiting() ? "CC" : "CV");
    query(":MEASure:POWEr[:DC]", call -> text(volts(call) * amps(call)));
  }

  private void listKeysight() {
    command(":OUTPut:PROTection:CLEar", call -> output(call).clearTrip());
  }

  private void protectionLevel(String header) {
    setting(
        header,
        call -> output(call).protectAt(rounded(call.number(0.01, rating(call).ovp()), voltStep())),
        call -> text(output(call).ovpSetting()));
  }

  /** Rigol names an output first, as {@code CH1}; Keysight last, as {@code (@1,2)}. */
  @Override
  List<Call> address(Call call) {
    List<String> rest = new ArrayList<>(call.arguments());
    if (rest.isEmpty()) {
      return List.of(call);
    }
    if (rest.get(0).matches("CH\\d")) {
      int number = rest.remove(0).charAt(2) - '0';
      return List.of(new Call(rest, number));
    }
    Matcher list = CHANNELS.matcher(rest.get(rest.size() - 1));
    if (!list.matches()) {
      return List.of(call);
    }
    if (rigol) {
      throw new Refused(-108, "Parameter not allowed");
    }
    rest.remove(rest.size() - 1);
    return Pattern.compile(",")
        .splitAsStream(list.group(1))
        .flatMapToInt(
            span ->
                IntStream.rangeClosed(span.charAt(0) - '0', span.charAt(span.length() - 1) - '0'))
        .mapToObj(number -> new Call(rest, number))
        .toList();
  }

  private int index(Call call) {
    if (call.output() > outputs.size()) {
      throw new Refused(-222, "Data out of range");
    }
    return (call.output() == 0 ? selected : call.output()) - 1;
  }

  private Output output(Call call) {
    return outputs.get(index(call));
  }

  private Rating rating(Call call) {
    return ratings.get(index(call));
  }

  private double voltStep() {
    return rigol ? 0.01 : 0.001;
  }

  private double volts(Call call) {
    spend(50);
    return suffers(Trouble.OVERLOAD) ? OVERLOAD : rounded(output(call).measuredVolts(), voltStep());
  }

  /** With an offset of a fifth of what its maker allows. */
  private double amps(Call call) {
    spend(50);
    double amps = output(call).measuredAmps();
    if (suffers(Trouble.OVERLOAD)) {
      return OVERLOAD;
    }
    if (rigol) {
      return rounded(amps + (output(call).on() ? 0.001 : 0), 0.001);
    }
    return rounded(amps + 16e-6, amps < LOW_RANGE_AMPS ? 1e-6 : 1e-4);
  }

  private String condition(Call call) {
    Output output = output(call);
    int regulation = !output.on() ? 0 : output.limiting() ? 1 : 2;
    return format(rigol ? "%d" : "%+d", regulation | (output.tripped() ? 4 : 0));
  }

  private String text(double value) {
    return format(rigol && value < OVERLOAD ? "%.3f" : "%+.8E", value);
  }

  private String flag(boolean set) {
    return rigol ? (set ? "ON" : "OFF") : bit(set);
  }

  private static String yes(boolean set) {
    return set ? "YES" : "NO";
  }
}
