package oledqa.emulator.lab;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An instrument that speaks SCPI. A subclass lists its commands as its manual prints them: {@code
 * [:SOURce#]:VOLTage[:LEVel]}, where {@code #} is an optional number.
 */
abstract class Scpi extends Mock {
  static final double OVERLOAD = 9.9e37;

  /** An entry for the error queue. The rest of the line is not run. */
  static final class Refused extends RuntimeException {
    Refused(int code, String words) {
      super(format("%+d,\"%s\"", code, words), null, false, false);
    }
  }

  /** One command's arguments, in capitals, and the output that it names, or 0. */
  record Call(List<String> arguments, int output) {
    String word() {
      if (arguments.isEmpty()) {
        throw new Refused(-109, "Missing parameter");
      }
      return arguments.get(0);
    }

    /** The short form of the choice that was made. */
    String choice(String... choices) {
      for (String choice : choices) {
        if (pattern(choice).matcher(word()).matches()) {
          return choice.replaceAll("\\[.*]|[a-z]", "");
        }
      }
      throw new Refused(-224, "Illegal parameter value");
    }

    boolean flag() {
      return List.of("ON", "1").contains(choice("ON", "OFF", "1", "0"));
    }

    double number(double min, double max) {
      if (!word().matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)(E[+-]?\\d+)?")) {
        return choice("MINimum", "MAXimum").equals("MIN") ? min : max;
      }
      double number = Double.parseDouble(word());
      if (number < min || number > max) {
        throw new Refused(-222, "Data out of range");
      }
      return number;
    }

    /** The least of these steps that is not below the number. */
    double step(double... steps) {
      double number = number(0, steps[steps.length - 1]);
      int at = 0;
      while (steps[at] < number) {
        at++;
      }
      return steps[at];
    }
  }

  private record Command(Pattern header, Function<Call, @Nullable String> action) {}

  private static final int LONGEST_QUEUE = 20;

  private final List<Command> commands = new ArrayList<>();
  private final Deque<String> errors = new ArrayDeque<>();
  private final Map<String, String> kept = new HashMap<>();
  private final double commandMillis;

  /** Its {@code identity} has {@code %s} for the serial number. */
  Scpi(Circuit circuit, String model, Link link, String identity, double commandMillis) {
    super(circuit, model, link);
    this.commandMillis = commandMillis;
    query("*IDN", call -> format(identity, serial));
    query("*OPC", call -> "1");
    command("*CLS", call -> errors.clear());
    command("*WAI", call -> {});
    command(
        "*RST",
        call -> {
          kept.clear();
          reset();
        });
    query(":SYSTem:ERRor[:NEXT]", call -> errors.isEmpty() ? noError() : errors.remove());
  }

  /** Goes to its state at power-on. */
  abstract void reset();

  String noError() {
    return "0,\"No error\"";
  }

  /** The same call for each output that its arguments name. */
  List<Call> address(Call call) {
    return List.of(call);
  }

  private static Pattern pattern(String printed) {
    return Pattern.compile(
        printed
            .replace("*", "\\*")
            .replace("?", "\\?")
            .replace("[", "(?:")
            .replace("]", ")?")
            .replaceAll("[a-z]+", "(?:$0)?")
            .replace("#", "(\\d)?"),
        Pattern.CASE_INSENSITIVE);
  }

  final void query(String header, Function<Call, String> reply) {
    commands.add(new Command(pattern(header + "?"), reply));
  }

  final void command(String header, Consumer<Call> action) {
    commands.add(
        new Command(
            pattern(header),
            call -> {
              action.accept(call);
              return null;
            }));
  }

  final void setting(String header, Consumer<Call> write, Function<Call, String> read) {
    command(header, write);
    query(header, read);
  }

  /** A setting that is read back, and changes nothing else. */
  final void remembered(String header, String atFirst, Function<Call, String> parse) {
    setting(
        header,
        call -> kept.put(header, parse.apply(call)),
        call -> kept.getOrDefault(header, atFirst));
  }

  final void rememberedFlag(String header, boolean atFirst) {
    remembered(header, bit(atFirst), call -> bit(call.flag()));
  }

  static String bit(boolean set) {
    return set ? "1" : "0";
  }

  @Override
  final @Nullable String obey(String line) {
    if (suffersOnce(Trouble.ERROR)) {
      errors.add("-310,\"System error\"");
    }
    List<String> replies = new ArrayList<>();
    String path = ":";
    try {
      for (String each : line.split(";", -1)) {
        String[] words = each.strip().split("\\s+", 2);
        if (words[0].isEmpty()) {
          continue;
        }
        // After a semicolon, a header without a colon goes on from the branch of the last.
        String header = words[0].matches("[:*].*") ? words[0] : path + words[0];
        path = header.startsWith("*") ? path : header.substring(0, header.lastIndexOf(':') + 1);
        spend(commandMillis);
        if (header.endsWith("?") || !ignores(each)) {
          run(header, words.length > 1 ? words[1] : "", replies);
          circuit.settle();
        }
      }
    } catch (Refused refused) {
      if (errors.size() < LONGEST_QUEUE) {
        errors.add(String.valueOf(refused.getMessage()));
      }
    }
    return replies.isEmpty() ? null : String.join(";", replies);
  }

  private void run(String header, String typed, List<String> replies) {
    // A comma within a list of channels does not part arguments.
    List<String> arguments =
        Pattern.compile(",(?![^(]*\\))")
            .splitAsStream(typed.toUpperCase(Locale.ROOT))
            .map(argument -> argument.replaceAll("[\\s'\"]", ""))
            .filter(argument -> !argument.isEmpty())
            .toList();
    for (Command command : commands) {
      Matcher match = command.header().matcher(header);
      if (match.matches()) {
        String suffix = match.groupCount() == 0 ? null : match.group(1);
        List<String> parts = new ArrayList<>();
        for (Call call :
            address(new Call(arguments, suffix == null ? 0 : Integer.parseInt(suffix)))) {
          String reply = command.action().apply(call);
          if (reply != null) {
            parts.add(reply);
          }
        }
        if (!parts.isEmpty()) {
          replies.add(String.join(",", parts));
        }
        return;
      }
    }
    throw new Refused(-113, "Undefined header");
  }
}
