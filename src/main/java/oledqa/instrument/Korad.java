package oledqa.instrument;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** The Korad KA3005P, and its many rebadged twins. Its commands have no ending, and no errors. */
final class Korad implements Model {
  private static final int NUMBER = 5;
  private static final int LONGEST_IDENTITY = 80;
  private static final int CONSTANT_VOLTAGE = 0x01;
  private static final int OUTPUT_ON = 0x40;

  @Override
  public String name() {
    return "KA3005P";
  }

  @Override
  public Set<Slot> slots() {
    return Set.of(Slot.SUPPLY, Slot.CURRENT, Slot.VOLTAGE);
  }

  @Override
  public Manner manner() {
    return new Manner(9600, "8N1", false, "", Duration.ofMillis(100), Duration.ofSeconds(3));
  }

  @Override
  public List<Double> outputs() {
    return List.of(30.0);
  }

  @Override
  public double floor(Slot slot, double limitMilliamps, double value) {
    return slot == Slot.CURRENT ? 1 : 0.01;
  }

  @Override
  public Instrument open(Placed placed, Surroundings around) {
    return Conversation.open(placed, around, Open::new);
  }

  private static final class Open extends Supply {
    Open(Conversation talk) {
      super(talk);
      String identity = talk.ask("*IDN?", LONGEST_IDENTITY).trim();
      // The twins have names such as TENMA 72-2540, RND 320-KA3005P and VELLEMANPS3005D.
      talk.identify(
          identity, identity.startsWith("TENMA") ? "TENMA" : "3005", identity.contains("SN:"));
      switchAllOff();
    }

    @Override
    void select(int output, boolean afresh) {}

    @Override
    void set(Knob knob, double value) {
      switch (knob) {
        case VOLTS -> talk.send(String.format(Locale.ROOT, "VSET1:%05.2f", value));
        case LIMIT -> talk.send(String.format(Locale.ROOT, "ISET1:%05.3f", value));
        // It has no level: it trips above its voltage setting.
        default -> talk.send("OVP1");
      }
    }

    @Override
    OptionalDouble setting(Knob knob) {
      return knob == Knob.PROTECTION
          ? OptionalDouble.empty()
          : OptionalDouble.of(number(knob == Knob.VOLTS ? "VSET1?" : "ISET1?"));
    }

    private double number(String question) {
      String answer = talk.ask(question, NUMBER);
      if (answer.length() < NUMBER) {
        throw talk.senseless(question, answer);
      }
      return talk.number(question, answer);
    }

    private int status() {
      return talk.ask("STATUS?", 1).charAt(0);
    }

    @Override
    void arm(Feed feed) {}

    @Override
    void switchOutput(boolean on) {
      talk.send(on ? "OUT1" : "OUT0");
    }

    @Override
    Optional<Boolean> isOn() {
      return Optional.of((status() & OUTPUT_ON) != 0);
    }

    /** It shows that only by switching off. */
    @Override
    boolean tripped() {
      return (status() & OUTPUT_ON) == 0;
    }

    @Override
    Optional<Boolean> atLimit() {
      return Optional.of((status() & CONSTANT_VOLTAGE) == 0);
    }

    @Override
    OptionalDouble gives() {
      return OptionalDouble.of(readVolts());
    }

    @Override
    double readAmps() {
      return number("IOUT1?");
    }

    @Override
    double readVolts() {
      return number("VOUT1?");
    }
  }
}
