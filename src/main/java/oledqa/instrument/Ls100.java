package oledqa.instrument;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oledqa.bench.BenchFault;

/** The Konica Minolta LS-100 and LS-110. It gives no colour, and cannot be asked what it is. */
final class Ls100 implements Model {
  /** In cd/m². */
  static final double FOOT_LAMBERT = 3.426259;

  /** Continuous or peak; the unit; two more flags; and the value, which may touch them. */
  private static final Pattern READING = Pattern.compile("OK00, ?([CP])([cf%])[PLKT ][HM] *(\\S+)");

  private static final Map<String, String> ERRORS =
      Map.of(
          "ER00", "it does not know the command; hold F while switching it on",
          "ER01", "a setting is wrong",
          "ER10", "the light is over its range",
          "ER11", "its memory is faulty",
          "ER19", "the reading is beyond its display",
          "ER20", "its EEPROM is faulty",
          "ER30", "its battery is flat");

  @Override
  public String name() {
    return "LS-100";
  }

  @Override
  public Set<Slot> slots() {
    return Set.of(Slot.LIGHT);
  }

  @Override
  public Manner manner() {
    return new Manner(4800, "7E2", true, "\r\n", Duration.ZERO, Duration.ofSeconds(6));
  }

  @Override
  public double floor(Slot slot, double limitMilliamps, double value) {
    return 0.001;
  }

  @Override
  public Instrument open(Placed placed, Surroundings around) {
    return Conversation.open(placed, around, Open::new);
  }

  /** The answer of a Konica Minolta meter, unless it is one of these errors or any other. */
  static String accepted(
      Conversation talk, String command, String answer, Map<String, String> errors) {
    if (answer.matches("ER\\d\\d.*")) {
      String code = answer.substring(0, 4);
      throw talk.fault("it reports " + code + ": " + errors.getOrDefault(code, "see its manual"));
    }
    if (!answer.matches("OK\\d\\d.*")) {
      throw talk.senseless(command, answer);
    }
    return answer;
  }

  private static final class Open extends Connected {
    private static final String ABSOLUTE = "MDS,04";
    private static final String MEASURE = "MES";

    private boolean measured;

    Open(Conversation talk) {
      super(talk);
      accepted(talk, ABSOLUTE, talk.ask(ABSOLUTE), ERRORS);
      talk.identify("", "", false);
    }

    @Override
    public Light light() {
      String answer = accepted(talk, MEASURE, measure(), ERRORS);
      Matcher reading = READING.matcher(answer);
      if (!reading.matches()) {
        throw talk.senseless(MEASURE, answer);
      }
      if (reading.group(1).equals("P") || reading.group(2).equals("%")) {
        throw talk.fault("it gives a peak or a ratio; set it to CONT and ABS");
      }
      double value = talk.number(MEASURE, reading.group(3));
      return new Light(
          reading.group(2).equals("f") ? value * FOOT_LAMBERT : value, Double.NaN, Double.NaN);
    }

    /** The first reading is of the dark, which can make the meter drop its link. */
    private String measure() {
      if (!measured) {
        measured = true;
        try {
          return talk.ask(MEASURE);
        } catch (BenchFault e) {
          talk.remark("gave no first reading, and was asked again");
          accepted(talk, ABSOLUTE, talk.ask(ABSOLUTE), ERRORS);
        }
      }
      return talk.ask(MEASURE);
    }
  }
}
