package oledqa.emulator.lab;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Korad's KA3005P. Nothing ends a command or a reply, and it never says that it did not follow. */
final class Korad extends Mock {
  private static final Pattern COMMAND =
      Pattern.compile(
          "\\*IDN\\?|STATUS\\?|[VI](SET|OUT)1\\?|VSET1:\\d{1,2}\\.\\d\\d|ISET1:\\d\\.\\d{3}"
              + "|(OUT|OVP|OCP|BEEP)[01]");
  private static final long BUSY = Duration.ofMillis(80).toNanos();

  /** Well under the time for which it is busy, so that a late thread loses a host nothing. */
  private static final long DEAF = Duration.ofMillis(30).toNanos();

  private final Output output;
  private boolean identified;
  private long readyAt;

  Korad(Circuit circuit) {
    super(circuit, "KA3005P", new Link("", 9600, false));
    output = new Output(circuit, "the KA3005P", 100);
    // Its protection has no level, and cannot be read back.
    output.has(Output.Guard.LIMIT);
    output.set(12);
    output.limit(1);
    output.forgetCare();
    outputs.add(output);
  }

  @Override
  @Nullable String next(StringBuilder received) {
    Matcher found = COMMAND.matcher(received);
    if (!found.find()) {
      return null;
    }
    String command = found.group();
    received.delete(0, found.end());
    return command;
  }

  @Override
  boolean loses(long nanosAfterLast) {
    return nanosAfterLast < DEAF;
  }

  @Override
  @Nullable String obey(String command) {
    long early = Math.max(0, readyAt - circuit.nanos());
    spend(early / 1e6);
    readyAt = circuit.nanos() + early + BUSY;
    if (command.endsWith("?")) {
      return reply(command);
    }
    if (ignores(command)) {
      return null;
    }
    boolean on = command.endsWith("1");
    switch (command.substring(0, 3)) {
      case "VSE" -> output.set(Math.min(31, Double.parseDouble(command.substring(6))));
      case "ISE" -> output.limit(Math.min(5.1, Double.parseDouble(command.substring(6))));
      case "OVP" -> output.arm(on);
      case "OUT" -> {
        output.clearTrip();
        output.turn(on);
      }
      default -> {}
    }
    return null;
  }

  private String reply(String query) {
    String identity = "KORAD KA3005P V5.8 SN:" + serial;
    identified |= query.equals("*IDN?");
    return switch (query) {
      case "*IDN?" -> identity;
      case "VSET1?" -> format("%05.2f", output.setting());
      // The stray byte is left over from its identity.
      case "ISET1?" ->
          format("%.3f", output.limitSetting()) + (identified ? identity.substring(6, 7) : "");
      case "VOUT1?" -> format("%05.2f", output.measuredVolts());
      case "IOUT1?" -> format("%.3f", output.measuredAmps());
      default ->
          Character.toString(
              (output.limiting() ? 0 : 0x01)
                  | 0x10
                  | (output.on() ? 0x40 : 0)
                  | (output.on() && output.armed() ? 0x80 : 0));
    };
  }
}
