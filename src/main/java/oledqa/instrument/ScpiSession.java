package oledqa.instrument;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import oledqa.input.Names;
import org.jspecify.annotations.Nullable;

/** Speaks SCPI to one instrument: its identity, its error queue, its ranges and its readings. */
final class ScpiSession {
  private static final int LONGEST_QUEUE = 100;

  /** SCPI gives 9.9E37 for an overload, and 9.91E37 for no reading. */
  private static final double OVERLOAD = 9e37;

  private final Scpi model;
  private final Conversation talk;
  private int output = 1;
  private double limitAmps;
  private Gauge.@Nullable Range range;

  ScpiSession(Scpi model, Conversation talk) {
    this.model = model;
    this.talk = talk;
    talk.identify(talk.ask("*IDN?"), model.identity(), true);
    model
        .expect()
        .forEach(
            (question, wanted) -> {
              String answer = talk.ask(question);
              if (!answer.equalsIgnoreCase(wanted)) {
                throw talk.fault(
                    "it answers "
                        + Names.quote(question)
                        + " with "
                        + Names.quote(answer)
                        + "; set it to "
                        + wanted
                        + " on its panel");
              }
            });
    errors().stream()
        .findFirst()
        .ifPresent(
            error ->
                talk.remark("had an error from earlier use, now cleared: " + Names.quote(error)));
    model.first().forEach(talk::send);
    requireNoError();
  }

  /** The output that stands for {output} in the commands after this. */
  void address(int newOutput) {
    output = newOutput;
  }

  String filled(String command) {
    return command.replace(Scpi.OUTPUT, String.valueOf(output));
  }

  void send(String command, String value) {
    talk.send(filled(command).replace(Scpi.VALUE, value));
  }

  void send(String command, double value) {
    send(
        command,
        BigDecimal.valueOf(value).round(new MathContext(5)).stripTrailingZeros().toPlainString());
  }

  double number(String question) {
    return talk.number(filled(question), talk.ask(filled(question)));
  }

  boolean yes(String question) {
    String answer = talk.ask(filled(question));
    if (!answer.matches("(?i)\\+?[01]|ON|OFF|YES|NO")) {
      throw talk.senseless(filled(question), answer);
    }
    return answer.matches("(?i)\\+?1|ON|YES");
  }

  boolean shows(Controls.Sign sign) {
    if (sign.is().isEmpty()) {
      return yes(sign.ask());
    }
    String answer = talk.ask(filled(sign.ask()));
    if (sign.mask() == 0) {
      return answer.equalsIgnoreCase(sign.is());
    }
    int bits =
        answer.matches("0x\\p{XDigit}{1,4}")
            ? Integer.decode(answer)
            : (int) talk.number(filled(sign.ask()), answer);
    return (bits & sign.mask()) == Integer.parseInt(sign.is());
  }

  private List<String> errors() {
    List<String> found = new ArrayList<>();
    while (model.errors() != null && found.size() < LONGEST_QUEUE) {
      String error = talk.ask(model.errors());
      if (error.matches("(?is)[+-]?0+\\b.*|\"?no error.*")) {
        break;
      }
      found.add(error);
    }
    return found;
  }

  void requireNoError() {
    List<String> found = errors();
    if (!found.isEmpty()) {
      throw talk.fault(
          "it reports the error "
              + Names.quote(found.get(0))
              + "; see its manual, and test this unit again");
    }
  }

  /** Fixes the current range, since one that changed by itself could reset the module. */
  void expect(double limitMilliamps) {
    limitAmps = limitMilliamps / 1000;
    Gauge gauge = model.current();
    if (gauge != null) {
      choose(gauge, gauge.standing(limitAmps));
    }
  }

  private void choose(Gauge gauge, Gauge.Range wanted) {
    if (!wanted.equals(range)) {
      range = null;
      gauge.setRange().forEach(command -> send(command, Math.min(wanted.full(), OVERLOAD)));
      requireNoError();
      range = wanted;
    }
  }

  /** A small current is read again on a finer range, which is left before the module can wake. */
  double amps(Runnable afterRanging) {
    Gauge gauge = requireNonNull(model.current());
    Gauge.Range standing = gauge.standing(limitAmps);
    for (int attempt = 0; attempt < 3; attempt++) {
      double rough = inRange(read(gauge));
      Gauge.Range finer = gauge.best(standing, rough);
      if (finer.equals(standing)) {
        return rough;
      }
      choose(gauge, finer);
      double fine = read(gauge);
      choose(gauge, standing);
      afterRanging.run();
      // A source-measure unit does not overload, but holds the current at the top of its range.
      if (Math.abs(fine) < finer.full()) {
        return fine;
      }
    }
    return inRange(OVERLOAD);
  }

  double volts() {
    Gauge gauge = requireNonNull(model.voltage());
    if (!gauge.setRange().isEmpty()) {
      choose(gauge, gauge.standing(Scpi.MOST_VOLTS));
    }
    return inRange(read(gauge));
  }

  private double inRange(double reading) {
    if (Math.abs(reading) >= OVERLOAD) {
      throw talk.fault(
          "it is overloaded, or gave no reading; check its leads and its fuse, and look for a"
              + " short");
    }
    return reading;
  }

  private double read(Gauge gauge) {
    double value = 0;
    for (String command : gauge.read()) {
      if (Scpi.isQuestion(command)) {
        String answer = talk.ask(filled(command));
        String[] fields = answer.split(",", -1);
        if (fields.length < gauge.field()) {
          throw talk.senseless(filled(command), answer);
        }
        value = talk.number(filled(command), fields[gauge.field() - 1]);
      } else {
        talk.send(filled(command));
      }
    }
    requireNoError();
    return value;
  }
}
