package oledqa.driver;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import oledqa.bench.Bench;
import oledqa.bench.Clock;
import oledqa.bench.Forwarding;
import oledqa.bench.Register;
import oledqa.input.Names;
import oledqa.part.Profile;
import oledqa.trace.Token;
import oledqa.trace.Trace;
import org.jspecify.annotations.Nullable;

/** Plays traces on a module's pins at one supply and speed, and follows what they leave behind. */
final class Wires {
  private final Profile profile;
  private final Bench bench;
  private final Dialect dialect;
  private final Waking waking;
  private final Shown shown;
  private final Link link;
  private final Rails rails;
  private final Guard guard;
  private final Player player;
  private SupplyLevel level = SupplyLevel.NOMINAL;
  private boolean atTimingLimits;
  private long traffic;

  private boolean paceSought;
  private @Nullable Duration pace;

  /** What every RAM was last filled with, until any is written again. */
  private @Nullable Trace held;

  private Duration heldSince = Duration.ZERO;

  Wires(Profile profile, Bench bench) {
    this.profile = profile;
    this.bench = bench;
    this.dialect = Dialect.of(profile);
    Waking clock = new Waking(bench.clock(), dialect);
    Bench timed =
        new Forwarding(bench) {
          @Override
          public Clock clock() {
            return clock;
          }
        };
    this.waking = clock;
    this.shown = new Shown(clock);
    this.link = Link.of(profile, timed, false);
    this.rails = new Rails(profile, timed);
    this.guard = new Guard(profile, rails, clock);
    this.player = new Player(profile, timed, link, rails, guard::allow, clock::sent);
  }

  Dialect dialect() {
    return dialect;
  }

  Waking waking() {
    return waking;
  }

  Shown shown() {
    return shown;
  }

  Rails rails() {
    return rails;
  }

  SupplyLevel level() {
    return level;
  }

  void supplyAt(SupplyLevel newLevel) {
    level = newLevel;
  }

  boolean atTimingLimits() {
    return atTimingLimits;
  }

  void atTimingLimits(boolean at) {
    atTimingLimits = at;
  }

  /** Sets the host's side of the bus to this width, and to the speed that has been asked for. */
  void configure(int dataLines) {
    link.configure(atTimingLimits ? profile.timing() : profile.timing().relaxed(), dataLines);
  }

  String speed() {
    return atTimingLimits ? "bus at its printed limits" : "bus at half speed";
  }

  String conditions() {
    return "supply at its " + Names.of(level) + "; " + speed();
  }

  Optional<String> strain() {
    return level != SupplyLevel.NOMINAL
        ? Optional.of("with the supply at its " + Names.of(level))
        : Optional.of("with the bus at its printed limits").filter(words -> atTimingLimits);
  }

  void note(String words) {
    player.note(words);
  }

  String takeLog() {
    return player.takeLog();
  }

  long traffic() {
    return traffic;
  }

  /** For what goes to the module in no trace. */
  void countTraffic() {
    traffic++;
  }

  Duration stillFor() {
    return rails.logicOn() ? guard.still() : Duration.ZERO;
  }

  void idle(Duration time) {
    player.play(new Trace.Builder().add(new Token.Wait(time)).build(), level);
  }

  void awaitLight() {
    Duration due = waking.takeDue();
    if (!due.isZero() && rails.logicOn()) {
      idle(Duration.ofMillis(due.toMillis() + 1));
    }
  }

  /** Asks a started character controller, once, how briskly it takes data. */
  void findPace() {
    if (!paceSought && profile.controller().character() && level == SupplyLevel.NOMINAL) {
      paceSought = true;
      pace = Pace.of(probe -> player.playUnlogged(probe, level)).orElse(null);
      if (pace != null) {
        note(
            "by its busy flag, the host's own pictures and RAM tests allow "
                + pace.toNanos() / 1000
                + " us a byte");
      }
    }
  }

  List<Integer> play(Trace trace) {
    return played(trace, player.play(trace, level));
  }

  /** The log gets just the summary, unless that is empty. */
  List<Integer> play(Trace trace, String summary, boolean briskly) {
    link.allow(briskly && level == SupplyLevel.NOMINAL ? pace : null);
    try {
      if (summary.isEmpty()) {
        return play(trace);
      }
      note(summary);
      return played(trace, player.playUnlogged(trace, level));
    } finally {
      link.allow(null);
    }
  }

  private List<Integer> played(Trace trace, List<Integer> reads) {
    if (!trace.tokens().stream().allMatch(Token.Wait.class::isInstance)) {
      traffic++;
      shown.now(null, rails.logicOn() && !waking.displayOff());
      held = trace.tokens().stream().anyMatch(this::changesRam) ? null : held;
    }
    return reads;
  }

  /** Data, a clear or a scroll; or, for all that is known, a change of supply. */
  private boolean changesRam(Token token) {
    return token instanceof Token.Write write
        ? write.register() == Register.DATA
            || write.value() == (profile.controller().character() ? 0x01 : 0x2F)
        : !plain(token);
  }

  /** Whether a token leaves the rails and the reset pin alone. */
  static boolean plain(Token token) {
    return token instanceof Token.Write
        || token instanceof Token.Read
        || token instanceof Token.Wait;
  }

  /** Blanks the glass of a module that has been sent these traces since it was started. */
  void blank(List<Trace> sent) {
    guard.pictureChanged();
    play(dialect.blank(sent));
    shown.lit(false);
  }

  boolean holds(Trace fill) {
    return fill.equals(held);
  }

  /** Says that this fill has just been played. */
  void nowHolds(Trace fill) {
    held = fill;
    bench.catchUp();
    heldSince = bench.clock().elapsed();
  }

  Optional<Duration> heldFor() {
    return Optional.ofNullable(held).map(fill -> bench.clock().elapsed().minus(heldSince));
  }

  /** Takes the rails down in the datasheet's order, and leaves none on whatever goes wrong. */
  void powerDown() {
    held = null;
    try {
      if (rails.logicOn()) {
        guard.pictureChanged();
        play(profile.powerDown());
      }
    } finally {
      rails.allOff();
      shown.unpowered();
    }
  }
}
