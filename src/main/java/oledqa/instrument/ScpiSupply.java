package oledqa.instrument;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** An SCPI supply, or a source-measure unit. */
final class ScpiSupply extends Supply {
  private final Controls controls;
  private final ScpiSession scpi;
  private double limitAmps;

  ScpiSupply(Controls controls, ScpiSession scpi, Conversation talk) {
    super(talk);
    this.controls = controls;
    this.scpi = scpi;
    switchAllOff();
  }

  @Override
  void select(int output, boolean afresh) {
    scpi.address(output);
    if (controls.select() != null) {
      talk.select(scpi.filled(controls.select()), afresh);
    }
  }

  private Optional<String> command(Knob knob) {
    return Optional.ofNullable(
        switch (knob) {
          case VOLTS -> controls.volts();
          case LIMIT -> controls.limit();
          case PROTECTION -> controls.protection();
        });
  }

  @Override
  void set(Knob knob, double value) {
    command(knob).ifPresent(command -> scpi.send(command, value));
  }

  @Override
  OptionalDouble setting(Knob knob) {
    return command(knob).flatMap(Controls::query).stream().mapToDouble(scpi::number).findFirst();
  }

  @Override
  void arm(Feed feed) {
    limitAmps = feed.limitMilliamps() / 1000;
    scpi.expect(feed.limitMilliamps());
    keepLimit();
    String protect = controls.protect();
    if (protect != null && !state(protect).orElse(false)) {
      scpi.send(protect, "ON");
      if (!state(protect).orElse(true)) {
        throw talk.fault("its over-voltage protection does not switch on");
      }
    }
    scpi.requireNoError();
  }

  /** A source-measure unit may move its limit to suit a range. */
  private void keepLimit() {
    if (!holds(Knob.LIMIT, limitAmps)) {
      set(Knob.LIMIT, limitAmps);
      require(Knob.LIMIT, limitAmps);
    }
  }

  private Optional<Boolean> state(String setting) {
    return Controls.query(setting).map(scpi::yes);
  }

  @Override
  void switchOutput(boolean on) {
    scpi.send(controls.output(), on ? "ON" : "OFF");
  }

  @Override
  Optional<Boolean> isOn() {
    return state(controls.output());
  }

  @Override
  boolean tripped() {
    if (controls.tripped() != null && scpi.shows(controls.tripped())) {
      return true;
    }
    scpi.requireNoError();
    return false;
  }

  @Override
  Optional<Boolean> atLimit() {
    return Optional.ofNullable(controls.limiting()).map(scpi::shows);
  }

  @Override
  OptionalDouble gives() {
    return Stream.ofNullable(controls.gives()).mapToDouble(scpi::number).findFirst();
  }

  @Override
  double readAmps() {
    return scpi.amps(this::keepLimit);
  }

  @Override
  double readVolts() {
    return scpi.volts();
  }
}
