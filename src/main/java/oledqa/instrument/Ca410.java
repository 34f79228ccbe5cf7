package oledqa.instrument;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The Konica Minolta CA-410. */
final class Ca410 implements Model {
  private static final String MEASURE = "MES,2";
  private static final double NO_VALUE = -99_999_999;

  // Warnings, which are added into the number after OK.
  private static final int OTHER_PROBE = 1;
  private static final int DRIFTED = 2;
  private static final int BELOW_RANGE = 4;

  private static final Map<String, String> ERRORS =
      Map.of(
          "ER10", "it does not know the command, or has not been zeroed",
          "ER20", "it found nothing to synchronise with; choose another sync mode",
          "ER21", "it saw light while it was zeroed; close the hood",
          "ER22", "the light is over its range",
          "ER31", "its memory is faulty",
          "ER32", "its memory is faulty",
          "ER99", "its firmware has failed");

  @Override
  public String name() {
    return "CA-410";
  }

  @Override
  public Set<Slot> slots() {
    return Set.of(Slot.LIGHT);
  }

  @Override
  public Manner manner() {
    return new Manner(38400, "7E2", true, "\r", Duration.ZERO, Duration.ofSeconds(30));
  }

  @Override
  public boolean colour() {
    return true;
  }

  @Override
  public Instrument open(Placed placed, Surroundings around) {
    return Conversation.open(placed, around, Open::new);
  }

  private static final class Open extends Connected {
    private final double scale;

    Open(Conversation talk) {
      super(talk);
      talk.identify(
          ask("IDO,0,1").replaceFirst("^OK\\d\\d,", "").replaceAll(" +", " "), "CA-", true);
      scale = setting("STR,6") == 0 ? Ls100.FOOT_LAMBERT : 1;
      if (setting("STR,23") == 0) {
        ask("ZRC");
      }
    }

    private String ask(String command) {
      return Ls100.accepted(talk, command, talk.ask(command), ERRORS);
    }

    private double setting(String question) {
      String answer = ask(question);
      return talk.number(question, answer.substring(answer.lastIndexOf(',') + 1));
    }

    private static boolean warns(String answer, int warning) {
      return (Integer.parseInt(answer.substring(2, 4)) & warning) != 0;
    }

    @Override
    public Light light() {
      String answer = ask(MEASURE);
      if (warns(answer, DRIFTED)) {
        talk.remark("had drifted with temperature, and was zeroed again");
        ask("ZRC");
        answer = ask(MEASURE);
      }
      if (warns(answer, DRIFTED)) {
        throw talk.fault("it drifts with temperature; let it warm up");
      }
      if (warns(answer, OTHER_PROBE)) {
        throw talk.fault("its calibration was made with another probe");
      }
      return reading(answer);
    }

    /** The first three numbers depend on its display mode, of which 0 is x, y and Lv. */
    private Light reading(String answer) {
      String[] fields = answer.split(",", -1);
      boolean plain = fields.length >= 6 && fields[2].strip().equals("0");
      if (!plain && fields.length < 11) {
        throw talk.senseless(MEASURE, answer);
      }
      double[] three =
          Stream.of(fields)
              .skip(plain ? 3 : fields.length - 3)
              .limit(3)
              .mapToDouble(field -> talk.number(MEASURE, field))
              .toArray();
      double luminance = three[plain ? 2 : 1];
      boolean dark = warns(answer, BELOW_RANGE);
      if (luminance == NO_VALUE && !dark) {
        throw talk.fault("it gave no reading");
      }
      double value = luminance == NO_VALUE ? 0 : luminance * scale;
      double sum = plain ? 1 : three[0] + three[1] + three[2];
      return dark || sum <= 0 || three[0] < 0 || three[1] < 0
          ? new Light(value, 0, 0)
          : new Light(value, three[0] / sum, three[1] / sum);
    }
  }
}
