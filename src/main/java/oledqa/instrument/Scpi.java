package oledqa.instrument;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.input.Setting;
import org.jspecify.annotations.Nullable;

/**
 * A model that speaks SCPI, made from a few lines of data. Each command is as the data give it:
 * only numbers, ON and OFF are ever put into one.
 *
 * @param identity words that its answer to *IDN? holds
 * @param expect questions, and what it must answer before it is used
 * @param first the commands that it is sent when it is opened
 * @param errors the question that takes one error from its queue
 */
record Scpi(
    String name,
    String identity,
    Manner manner,
    Map<String, String> expect,
    List<String> first,
    @Nullable String errors,
    @Nullable Controls supply,
    @Nullable Gauge current,
    @Nullable Gauge voltage)
    implements Model {
  static final String VALUE = "{}";
  static final String OUTPUT = "{output}";

  /** The most that any rail is given. */
  static final double MOST_VOLTS = 9;

  private static final Manner USUAL =
      new Manner(9600, "8N1", false, "\n", Duration.ZERO, Duration.ofSeconds(5));

  /** With {@code like}, each key that the entry lacks is that model's. */
  static Scpi read(String name, Setting entry, Collection<Model> known) {
    entry.only(
        Stream.concat(
                Stream.of(
                    "like",
                    "identity",
                    "expect",
                    "first",
                    "errors",
                    "supply",
                    "current",
                    "voltage"),
                Manner.KEYS.stream())
            .toArray(String[]::new));
    List<Scpi> others =
        known.stream().filter(Scpi.class::isInstance).map(Scpi.class::cast).toList();
    Scpi like =
        entry
            .find("like")
            .map(other -> other.parse(typed -> Names.find("SCPI model", typed, others, Scpi::name)))
            .orElse(new Scpi(name, name, USUAL, Map.of(), List.of(), null, null, null, null));
    Scpi model =
        new Scpi(
            name,
            entry.find("identity").map(Setting::text).orElse(name),
            like.manner.with(entry),
            entry.find("expect").map(Scpi::expected).orElse(like.expect),
            entry.find("first").map(Scpi::commands).orElse(like.first),
            entry.find("errors").map(Scpi::question).orElse(like.errors),
            entry
                .find("supply")
                .map(given -> Controls.read(given, like.supply))
                .orElse(like.supply),
            entry.find("current").map(Gauge::read).orElse(like.current),
            entry.find("voltage").map(Gauge::read).orElse(like.voltage));
    if (model.slots().isEmpty()) {
      throw entry.problem("give 'supply', 'current' or 'voltage', or say what it is 'like'");
    }
    if (model.supply != null && model.supply.limiting() == null && model.current == null) {
      throw entry.problem("a supply needs 'limiting' or 'current', or it cannot tell of a short");
    }
    return model;
  }

  private static Map<String, String> expected(Setting all) {
    all.entries().forEach((question, answer) -> answer.check(() -> printable(question)));
    return all.each(Setting::text);
  }

  private static String printable(String command) {
    if (!command.matches("[ -~]{1,200}")) {
      throw new InputException(
          Names.quote(command) + " is not one line of up to 200 ASCII characters");
    }
    return command;
  }

  static String command(Setting command) {
    return command.parse(Scpi::printable);
  }

  static List<String> commands(Setting list) {
    return list.items().stream().map(Scpi::command).toList();
  }

  static boolean isQuestion(String command) {
    return command.contains("?");
  }

  static String question(Setting question) {
    if (!isQuestion(command(question))) {
      throw question.problem("must be a question, with '?'");
    }
    return question.text();
  }

  @Override
  public Set<Slot> slots() {
    Set<Slot> slots = EnumSet.noneOf(Slot.class);
    Stream.ofNullable(supply).forEach(given -> slots.add(Slot.SUPPLY));
    Stream.ofNullable(current).forEach(given -> slots.add(Slot.CURRENT));
    Stream.ofNullable(voltage).forEach(given -> slots.add(Slot.VOLTAGE));
    return slots;
  }

  @Override
  public List<Double> outputs() {
    return supply == null ? List.of() : supply.outputs();
  }

  @Override
  public double floor(Slot slot, double limitMilliamps, double value) {
    if (slot == Slot.VOLTAGE) {
      return requireNonNull(voltage).standing(MOST_VOLTS).floor();
    }
    Gauge gauge = requireNonNull(current);
    return 1000 * gauge.best(gauge.standing(limitMilliamps / 1000), value / 1000).floor();
  }

  @Override
  public double ohms(double limitMilliamps) {
    return current == null ? 0 : current.standing(limitMilliamps / 1000).ohms();
  }

  @Override
  public Instrument open(Placed placed, Surroundings around) {
    return Conversation.open(
        placed,
        around,
        talk -> {
          ScpiSession session = new ScpiSession(this, talk);
          return supply == null
              ? new Multimeter(session, talk)
              : new ScpiSupply(supply, session, talk);
        });
  }
}
