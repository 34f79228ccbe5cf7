package oledqa.instrument;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import oledqa.input.Setting;
import org.jspecify.annotations.Nullable;

/**
 * How an SCPI model is worked as a supply. Each setting is a command with {} for its value.
 *
 * @param outputs the most volts of each
 * @param protect switches the over-voltage protection on, where it is not always so
 * @param gives asks for the voltage at the terminals
 */
record Controls(
    List<Double> outputs,
    @Nullable String select,
    String volts,
    String limit,
    @Nullable String protection,
    @Nullable String protect,
    String output,
    @Nullable String gives,
    @Nullable Sign tripped,
    @Nullable Sign limiting) {
  /**
   * A question about the state of an output.
   *
   * @param is the answer that means yes; if empty, any of 1, ON and YES
   * @param mask the bits of a numeric answer that count, or 0 for an answer in words
   */
  record Sign(String ask, String is, int mask) {
    static Sign read(Setting sign) {
      sign.only("ask", "is", "mask");
      int mask = sign.find("mask").map(given -> given.whole(1, 0xFFFF)).orElse(0);
      return new Sign(
          Scpi.question(sign.get("ask")),
          mask == 0
              ? sign.find("is").map(Setting::text).orElse("")
              : String.valueOf(sign.get("is").whole(0, mask)),
          mask);
    }
  }

  static Controls read(Setting entry, @Nullable Controls like) {
    entry.only(
        "outputs",
        "select",
        "volts",
        "limit",
        "protection",
        "protect",
        "output",
        "gives",
        "tripped",
        "limiting");
    Optional<Controls> base = Optional.ofNullable(like);
    Controls controls =
        new Controls(
            base.filter(other -> entry.find("outputs").isEmpty())
                .map(Controls::outputs)
                .orElseGet(
                    () -> entry.get("outputs").items().stream().map(Setting::positive).toList()),
            entry
                .find("select")
                .map(Scpi::command)
                .or(() -> base.map(Controls::select))
                .orElse(null),
            required(entry, "volts", base.map(Controls::volts)),
            required(entry, "limit", base.map(Controls::limit)),
            entry
                .find("protection")
                .map(Controls::setting)
                .or(() -> base.map(Controls::protection))
                .orElse(null),
            entry
                .find("protect")
                .map(Controls::setting)
                .or(() -> base.map(Controls::protect))
                .orElse(null),
            required(entry, "output", base.map(Controls::output)),
            entry
                .find("gives")
                .map(Scpi::question)
                .or(() -> base.map(Controls::gives))
                .orElse(null),
            entry
                .find("tripped")
                .map(Sign::read)
                .or(() -> base.map(Controls::tripped))
                .orElse(null),
            entry
                .find("limiting")
                .map(Sign::read)
                .or(() -> base.map(Controls::limiting))
                .orElse(null));
    boolean chosen =
        controls.select == null
            ? Stream.of(controls.volts, controls.limit, controls.output)
                .allMatch(each -> each.contains(Scpi.OUTPUT))
            : controls.select.contains(Scpi.OUTPUT);
    if (controls.outputs.size() > 1 && !chosen) {
      throw entry.problem("with several outputs, put {output} in 'select' or in every command");
    }
    if (controls.outputs.isEmpty()) {
      throw entry.get("outputs").problem("give the most volts of each output");
    }
    if (query(controls.volts).isEmpty() || query(controls.limit).isEmpty()) {
      throw entry.problem(
          "'volts' and 'limit' need a space before {}, or they cannot be read back");
    }
    return controls;
  }

  private static String required(Setting entry, String key, Optional<String> inherited) {
    return inherited
        .filter(other -> entry.find(key).isEmpty())
        .orElseGet(() -> setting(entry.get(key)));
  }

  private static String setting(Setting command) {
    if (!Scpi.command(command).contains(Scpi.VALUE)) {
      throw command.problem("put {} where the value goes");
    }
    return command.text();
  }

  /** The question that reads a setting back: "VOLT {}, (@1)" gives "VOLT? (@1)". */
  static Optional<String> query(String setting) {
    return Optional.of(setting.replaceFirst(" +\\{},? *", "? ").strip()).filter(Scpi::isQuestion);
  }
}
