package oledqa.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import oledqa.part.Profile;
import oledqa.part.Rail;
import oledqa.part.StartUp;
import oledqa.picture.Dots;
import oledqa.trace.Token;
import oledqa.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Decides how much of one scenario's power, start-up and picture the next may take over.
 *
 * <p>Scenarios share one power cycle for as long as each runs to its end and sends nothing that
 * {@link Dialect#undo} cannot undo. Other conditions then need only the start-up again, but for the
 * lowest supply, at which the module must start cold. Scenarios that draw one picture share that
 * too.
 */
final class PowerCycle {
  /** What the next scenario can make of the module without a power cycle. */
  private enum State {
    /** Nothing. */
    SPENT,
    /** It has had no start-up, and nothing that would keep one from working. */
    POWERED,
    /** It can be restored to how it was started. */
    STARTED,
    /** It has been reset by its pin, and sent nothing that a start-up does not set again. */
    RESET,
    /** It runs, in whatever state the scenarios that did not mind have left it. */
    RUNNING
  }

  private static final int PUMP_SETTING = 0x8D;

  private final Profile profile;
  private final Wires wires;
  private final Dialect dialect;
  private final BooleanSupplier byEye;
  private final List<Trace> sentSinceStart = new ArrayList<>();

  private State state = State.SPENT;
  private SupplyLevel runningAt = SupplyLevel.NOMINAL;
  private String startedBy = "";
  private boolean ranAtTimingLimits;
  private boolean anyState;
  private boolean ranInAnyState;

  /** Whether the scenario has asked for a blank module, and what is on it has yet to be undone. */
  private boolean restoreOwed;

  /** Whether the scenario's picture is the one that was left there. */
  private boolean pictureReused;

  PowerCycle(Profile profile, Wires wires, BooleanSupplier byEye) {
    this.profile = profile;
    this.wires = wires;
    this.dialect = wires.dialect();
    this.byEye = byEye;
  }

  /** Since the last start-up, or since power came on. */
  Trace sent() {
    return sentSinceStart.stream().reduce(new Trace(List.of()), Trace::then);
  }

  void start(String name, StartUp startUp) {
    StartUp before = state == State.STARTED ? profile.startUp(startedBy) : null;
    anyState = false;
    pictureReused = false;
    if (startUp.equals(before) && (wires.level() == runningAt || raisedSupply())) {
      wires.configure(startUp.dataLines());
      wires.note("still powered and started from the scenario before; " + wires.speed());
      restoreOwed = true;
      // A picture that came at another speed proves nothing, and a person may dwell on one.
      if (wires.atTimingLimits() || ranAtTimingLimits || byEye.getAsBoolean()) {
        restore(true);
      }
    } else {
      boolean dirty = bringUp(startUp, before);
      wires.play(dialect.beforeStartUp());
      wires.play(startUp.bytes());
      if (dirty && profile.controller().character()) {
        wires.blank(sentSinceStart);
      }
      sentSinceStart.clear();
      state = State.STARTED;
    }
    runningAt = wires.level();
    startedBy = name;
    ranAtTimingLimits = wires.atTimingLimits();
    if (startUp.dataLines() == 8) {
      wires.findPace();
    }
  }

  /**
   * Takes a lit module to its highest supply, and says whether its current shows that it ran on. A
   * jig may not change a voltage without a break.
   */
  private boolean raisedSupply() {
    if (wires.level() != SupplyLevel.MAXIMUM
        || wires.shown().picture().filter(picture -> !picture.isDark()).isEmpty()) {
      return false;
    }
    wires.note("supply raised to its maximum");
    wires.shown().now(null, true);
    return wires.rails().runOnAt(wires.level());
  }

  /** Makes the module ready for its start-up bytes, and says whether its RAM has been used. */
  private boolean bringUp(StartUp startUp, @Nullable StartUp before) {
    boolean wide = startUp.dataLines() == 8;
    if (wide && stillPowered() && dialect.startsAfter(startUp, sent())) {
      wires.configure(8);
      wires.note("still powered from the scenario before; " + wires.speed());
      return true;
    }
    boolean warm =
        before != null && before.dataLines() == 8 && wires.level() != SupplyLevel.MINIMUM;
    if (wide && (warm || state == State.RESET)) {
      restoreOwed = false;
      wires.configure(8);
      // After a reset the display is off, and must stay so until its supply is up.
      wires.play(dialect.undo(startUp, warm ? sentSinceStart : List.of()));
      wires.play(
          new Trace(
              profile.powerDown().tokens().stream()
                  .filter(token -> !switchesLogic(token))
                  .toList()));
      wires.rails().othersOff();
      wires.note("started again without a break; " + wires.conditions());
      wires.play(profile.powerOn());
      return true;
    }
    switchOn(startUp.dataLines());
    return false;
  }

  private boolean switchesLogic(Token token) {
    return token instanceof Token.Power power
        && profile.rail(power.rail()).equals(profile.logicRail());
  }

  private boolean stillPowered() {
    return state == State.POWERED && wires.level() == runningAt;
  }

  /** Says whether the module runs on from a scenario that did not mind its state; or starts it. */
  boolean keepRunning() {
    boolean kept =
        ranInAnyState
            && (state == State.STARTED || state == State.RUNNING)
            && wires.level() == runningAt;
    if (kept) {
      wires.note("still running, as the scenario before left it");
    } else {
      start(StartUp.STANDARD, profile.startUp(StartUp.STANDARD));
    }
    anyState = true;
    return kept;
  }

  /** Says whether the module has been powered on 8 data lines, and sent nothing yet. */
  boolean keepPowered() {
    boolean kept =
        stillPowered()
            && sent().tokens().stream()
                .allMatch(token -> token instanceof Token.Power || token instanceof Token.Wait);
    if (kept) {
      wires.configure(8);
      wires.note("still powered, and sent nothing, from the scenario before; " + wires.speed());
    }
    return kept;
  }

  /** A cold start with no start-up bytes. */
  void switchOn(int dataLines) {
    powerDown();
    useDataLines(dataLines);
    wires.note(wires.conditions());
    wires.play(profile.powerOn());
    runningAt = wires.level();
    state = dataLines == 8 ? State.POWERED : State.SPENT;
  }

  void useDataLines(int dataLines) {
    profile.requireDataLines(dataLines);
    restore(true);
    spoil();
    wires.configure(dataLines);
    if (dataLines == 4) {
      wires.note("on 4 data lines");
    }
  }

  /** Leaves the module as the scenario takes it to be, before it is observed. */
  void settle() {
    if (!pictureReused) {
      restore(true);
    }
  }

  /** Pays what {@link #start} owes. The RAM is blanked only if that is asked for, or needed. */
  private void restore(boolean blank) {
    if (!restoreOwed) {
      return;
    }
    restoreOwed = false;
    Optional<Dots> picture = wires.shown().picture().filter(kept -> pictureReused);
    pictureReused = false;
    if (!sentSinceStart.isEmpty()) {
      undo();
    }
    if (blank || !sentSinceStart.isEmpty()) {
      wires.blank(sentSinceStart);
    }
    sentSinceStart.clear();
    picture.ifPresent(this::paint);
    // An observation waits for the light by itself, but that would spoil the timing of a scroll.
    if (!profile.controller().character()) {
      wires.awaitLight();
    }
  }

  private void undo() {
    wires.play(dialect.undo(profile.startUp(startedBy), sentSinceStart));
  }

  /** Takes note of a trace that the scenario is about to send. */
  void admit(Trace trace) {
    restore(true);
    if (state == State.POWERED) {
      // Other rails may be tried, if they are left off.
      boolean harmless =
          trace.tokens().stream()
              .allMatch(
                  token ->
                      Wires.plain(token)
                          || (token instanceof Token.Power && !switchesLogic(token)));
      state = harmless ? state : State.SPENT;
    } else if (state == State.STARTED && resets(trace)) {
      state = State.RESET;
    } else if (state == State.RESET
        || !trace.tokens().stream().allMatch(Wires::plain)
        || !dialect.restores(trace)) {
      spoil();
    }
    sentSinceStart.add(trace);
  }

  /** A bare chip, with its panel's supply on a pin, has nothing that only a cold start resets. */
  private boolean resets(Trace trace) {
    List<Token> tokens = trace.tokens();
    return profile.rail(Rail.Role.PANEL).isPresent()
        && profile.powerOn().tokens().contains(new Token.Reset())
        && tokens.indexOf(new Token.Reset()) == 0
        && tokens.stream().skip(1).allMatch(Wires::plain)
        && dialect.restores(dialect.without(PUMP_SETTING, trace));
  }

  private void spoil() {
    state = anyState && state != State.SPENT ? State.RUNNING : State.SPENT;
  }

  /** For traffic whose effect is not known. */
  void spend() {
    state = State.SPENT;
    wires.shown().now(null, true);
  }

  List<Integer> playBriskly(Trace trace, String summary) {
    return wires.play(trace, summary, state == State.STARTED);
  }

  void hold(Trace fill, @Nullable Dots picture) {
    boolean kept = wires.holds(fill);
    if (kept ? wires.shown().picture().isEmpty() : restoreOwed) {
      undo();
    }
    restoreOwed = false;
    pictureReused = false;
    if (kept) {
      wires.note("every RAM is still filled, from a scenario before");
    } else {
      admit(fill);
      playBriskly(fill, "every RAM is filled");
      wires.nowHolds(fill);
    }
    wires.shown().now(picture, true);
  }

  void draw(Dots picture) {
    pictureReused = restoreOwed && wires.shown().picture().filter(picture::equals).isPresent();
    if (pictureReused) {
      wires.note("the picture is still on the glass, from the scenario before");
    } else {
      restore(false);
      paint(picture);
    }
  }

  private void paint(Dots picture) {
    playBriskly(dialect.draw(picture), "");
    state = state == State.POWERED ? State.SPENT : state;
    // After other traffic, the glass may not show the RAM as it is.
    boolean known = state == State.STARTED && sentSinceStart.isEmpty();
    wires.shown().now(known ? picture : null, !wires.waking().displayOff());
  }

  /** Ends a scenario. The module stays powered only if the next one can trust its state. */
  void finish(boolean ranToEnd) {
    ranInAnyState = anyState;
    anyState = false;
    if (!ranToEnd || state == State.SPENT || (state == State.POWERED && !mayStayPowered())) {
      powerDown();
    }
  }

  private boolean mayStayPowered() {
    return !wires.rails().othersOn()
        && dialect.startsAfter(profile.startUp(StartUp.STANDARD), sent());
  }

  void powerDown() {
    state = State.SPENT;
    restoreOwed = false;
    pictureReused = false;
    sentSinceStart.clear();
    wires.powerDown();
  }
}
