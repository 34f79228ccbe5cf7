package oledqa.driver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import oledqa.bench.Bench;
import oledqa.bench.BusTiming;
import oledqa.bench.Clock;
import oledqa.bench.Forwarding;
import oledqa.bench.Register;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.part.Bus;
import oledqa.part.Profile;
import oledqa.part.Rail;
import oledqa.part.StartUp;
import oledqa.picture.Dots;
import oledqa.trace.Hex;
import oledqa.trace.Token;
import oledqa.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * The microcontroller that a module sees: it powers it, starts it and talks to it, and keeps it
 * safe.
 *
 * <p>Scenarios share one power cycle for as long as each runs to its end and sends nothing that
 * {@link Dialect#undo} cannot undo. Other conditions then need only the start-up again, but for the
 * lowest supply, at which the module must start cold. Scenarios that draw one picture share that
 * too.
 */
public final class Host {
  private record Conditions(SupplyLevel level, String startUp) {}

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

  private static final int MOST_BYTES_LOGGED = 32;
  private static final int PUMP_SETTING = 0x8D;

  private final Profile profile;
  private final Bench bench;
  private final Dialect dialect;
  private final Link link;
  private final Rails rails;
  private final Guard guard;
  private final Player player;

  private final Waking waking;
  private final List<Object> stimulus = new ArrayList<>();
  private final List<Trace> sentSinceStart = new ArrayList<>();
  private SupplyLevel level = SupplyLevel.NOMINAL;
  private boolean atTimingLimits;
  private boolean inUse;

  private final Shown shown;
  private State state = State.SPENT;
  private Conditions running = new Conditions(SupplyLevel.NOMINAL, "");
  private boolean ranAtTimingLimits;
  private boolean anyState;
  private boolean plainOnly;
  private boolean ranInAnyState;

  /** Whether the scenario has asked for a blank module, and what is on it has yet to be undone. */
  private boolean restoreOwed;

  /** Whether the scenario's picture is the one that was left there. */
  private boolean pictureReused;

  private boolean paceSought;
  private @Nullable Duration pace;

  /** What every RAM was last filled with, until any is written again. */
  private @Nullable Trace held;

  private Duration heldSince = Duration.ZERO;
  private long traffic;

  public Host(Profile profile, Bench bench) {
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

  public Dialect dialect() {
    return dialect;
  }

  public void supplyAt(SupplyLevel newLevel) {
    requireNotInUse();
    level = plainOnly ? level : newLevel;
  }

  public void runAtTimingLimits() {
    requireNotInUse();
    atTimingLimits = !plainOnly;
  }

  /** Does something at nominal supply and half speed, whatever conditions it asks for. */
  public <T> T plainly(Supplier<T> work) {
    plainOnly = true;
    try {
      return work.get();
    } finally {
      plainOnly = false;
    }
  }

  private void requireNotInUse() {
    if (inUse) {
      throw new InputException("this step must come before the module is started or powered");
    }
  }

  /** Leaves the module blank, with its display on. */
  public void start(String name) {
    StartUp startUp = profile.startUp(name);
    StartUp before = state == State.STARTED ? profile.startUp(running.startUp()) : null;
    anyState = false;
    pictureReused = false;
    if (startUp.equals(before) && (level == running.level() || raisedSupply())) {
      inUse = true;
      link.configure(timing(), startUp.dataLines());
      player.note("still powered and started from the scenario before; " + speed());
      restoreOwed = true;
      // A picture that came at another speed proves nothing, and a person may dwell on one.
      if (atTimingLimits || ranAtTimingLimits || bench.operator().isPresent()) {
        restore(true);
      }
    } else {
      boolean dirty = bringUp(startUp, before);
      play(dialect.beforeStartUp());
      play(startUp.bytes());
      if (dirty && profile.controller().character()) {
        blank();
      }
      sentSinceStart.clear();
      state = State.STARTED;
    }
    running = new Conditions(level, name);
    ranAtTimingLimits = atTimingLimits;
    startStimulus(name);
    findPace(startUp);
  }

  /**
   * Takes a lit module to its highest supply, and says whether its current shows that it ran on. A
   * jig may not change a voltage without a break.
   */
  private boolean raisedSupply() {
    if (level != SupplyLevel.MAXIMUM
        || shown.picture().filter(picture -> !picture.isDark()).isEmpty()) {
      return false;
    }
    player.note("supply raised to its maximum");
    shown.now(null, true);
    return rails.runOnAt(level);
  }

  /** Makes the module ready for its start-up bytes, and says whether its RAM has been used. */
  private boolean bringUp(StartUp startUp, @Nullable StartUp before) {
    boolean wide = startUp.dataLines() == 8;
    if (wide && stillPowered() && dialect.startsAfter(startUp, sent())) {
      inUse = true;
      link.configure(timing(), 8);
      player.note("still powered from the scenario before; " + speed());
      return true;
    }
    boolean warm = before != null && before.dataLines() == 8 && level != SupplyLevel.MINIMUM;
    if (wide && (warm || state == State.RESET)) {
      inUse = true;
      restoreOwed = false;
      link.configure(timing(), 8);
      // After a reset the display is off, and must stay so until its supply is up.
      play(dialect.undo(startUp, warm ? sentSinceStart : List.of()));
      Token logicOff = new Token.Power(profile.logicRail().name(), false);
      play(
          new Trace(
              profile.powerDown().tokens().stream()
                  .filter(token -> !token.toString().equalsIgnoreCase(logicOff.toString()))
                  .toList()));
      rails.othersOff();
      player.note(
          "started again without a break; supply at its " + Names.of(level) + "; " + speed());
      play(profile.powerOn());
      return true;
    }
    switchOn(startUp.dataLines());
    return false;
  }

  private boolean stillPowered() {
    return state == State.POWERED && level == running.level();
  }

  private Trace sent() {
    return sentSinceStart.stream().reduce(new Trace(List.of()), Trace::then);
  }

  private void findPace(StartUp startUp) {
    if (!paceSought
        && profile.controller().character()
        && startUp.dataLines() == 8
        && level == SupplyLevel.NOMINAL) {
      paceSought = true;
      pace = Pace.of(probe -> player.playUnlogged(probe, level)).orElse(null);
      if (pace != null) {
        player.note(
            "by its busy flag, the host's own pictures and RAM tests allow "
                + pace.toNanos() / 1000
                + " us a byte");
      }
    }
  }

  /**
   * The same as {@link #start} with the standard start-up; but after another scenario that began
   * so, the module is left as that one left it.
   */
  public void keepRunning() {
    if (ranInAnyState
        && (state == State.STARTED || state == State.RUNNING)
        && level == running.level()) {
      inUse = true;
      player.note("still running, as the scenario before left it");
      startStimulus(StartUp.STANDARD);
      stimulus.add(List.copyOf(sentSinceStart));
    } else {
      start(StartUp.STANDARD);
    }
    anyState = true;
  }

  /** Pays what {@link #start} owes. The RAM is blanked only if that is asked for, or needed. */
  private void restore(boolean blank) {
    if (!restoreOwed) {
      return;
    }
    restoreOwed = false;
    Optional<Dots> picture = shown.picture().filter(kept -> pictureReused);
    pictureReused = false;
    if (!sentSinceStart.isEmpty()) {
      play(dialect.undo(profile.startUp(running.startUp()), sentSinceStart));
    }
    if (blank || !sentSinceStart.isEmpty()) {
      guard.pictureChanged();
      blank();
    }
    sentSinceStart.clear();
    picture.ifPresent(this::paint);
    // An observation waits for the light by itself, but that would spoil the timing of a scroll.
    if (!profile.controller().character()) {
      awaitLight();
    }
  }

  private void blank() {
    play(dialect.blank(sentSinceStart));
    shown.lit(false);
  }

  /** The start-up that this scenario began with, unless it powered the module without one. */
  public Optional<String> startUp() {
    return Optional.of(((Conditions) stimulus.get(0)).startUp()).filter(name -> !name.isEmpty());
  }

  /**
   * Whether a character controller still has the font that the standard start-up chose. Only a
   * function set leads to another.
   */
  public boolean inStandardFont() {
    return startUp().filter(StartUp.STANDARD::equals).isPresent()
        && sentSinceStart.stream()
            .allMatch(
                trace ->
                    trace.tokens().stream().allMatch(Host::plain)
                        && trace.commands().noneMatch(command -> (command & 0xE0) == 0x20));
  }

  /** The pauses since the display was switched on, until its light has been waited for. */
  public Duration sinceDisplayOn() {
    return waking.sinceOn();
  }

  /** Whether the last thing sent switched the display on. */
  public boolean justSwitchedOn() {
    return waking.justNow();
  }

  /** Says how long this unit takes to light. It has just been seen lit. */
  public void lightTakes(Duration time) {
    waking.lightTakes(time);
  }

  /** Says that the light came this much later than was waited for. */
  public void lightTookLonger(Duration more) {
    waking.lightTookLonger(more);
  }

  /** Whether the display may have been switched on or off since the last call. */
  public boolean takeSwitched() {
    return waking.takeSwitched();
  }

  /** Waits until the light has come, if the display has lately been switched on. */
  public void awaitLight() {
    Duration due = waking.takeDue();
    if (!due.isZero() && rails.logicOn()) {
      idle(Duration.ofMillis(due.toMillis() + 1));
    }
  }

  /** Lets time pass, as no part of the scenario's own traffic. */
  public void idle(Duration time) {
    player.play(new Trace.Builder().add(new Token.Wait(time)).build(), level);
  }

  /** The picture that the host drew, while it has sent nothing that could change it. */
  public Optional<Dots> picture() {
    return shown.picture();
  }

  /** How long the glass is known to have been lit since power came on. */
  public Duration litFor() {
    return shown.litFor();
  }

  /** Says whether the glass has just been seen lit. */
  public void sawLit(boolean lit) {
    shown.lit(lit);
  }

  /** A count that grows whenever anything is sent. */
  public long traffic() {
    return traffic;
  }

  /** The conditions of this scenario in words, unless they are the plain ones. */
  public Optional<String> strain() {
    return level != SupplyLevel.NOMINAL
        ? Optional.of("with the supply at its " + Names.of(level))
        : Optional.of("with the bus at its printed limits").filter(words -> atTimingLimits);
  }

  /** The rails that are on. */
  public Set<Rail> liveRails() {
    return rails.live();
  }

  /** Reads each of those, and says so if one is not up. */
  public Optional<String> saggingRail() {
    return rails.sagging();
  }

  /** Adds a remark to the log of the traffic. */
  public void remark(String words) {
    player.note(words);
  }

  private void startStimulus(String startUp) {
    stimulus.clear();
    stimulus.add(new Conditions(level, startUp));
    stimulus.add(atTimingLimits);
  }

  /** All that has been done to the module in this scenario. Equal lists leave it looking alike. */
  public List<Object> stimulus() {
    return List.copyOf(stimulus);
  }

  /** How long the picture has stayed as it is; zero on an unpowered module. */
  public Duration stillFor() {
    return rails.logicOn() ? guard.still() : Duration.ZERO;
  }

  /** A cold start with no start-up bytes. */
  public void powerOn(int dataLines) {
    boolean untouched =
        sent().tokens().stream()
            .allMatch(token -> token instanceof Token.Power || token instanceof Token.Wait);
    if (stillPowered() && untouched && !inUse && dataLines == 8) {
      inUse = true;
      startStimulus("");
      link.configure(timing(), 8);
      player.note("still powered, and sent nothing, from the scenario before; " + speed());
    } else {
      switchOn(dataLines);
    }
  }

  private void switchOn(int dataLines) {
    unpower();
    useDataLines(dataLines);
    player.note("supply at its " + Names.of(level) + "; " + speed());
    play(profile.powerOn());
    running = new Conditions(level, "");
    state = dataLines == 8 ? State.POWERED : State.SPENT;
  }

  /** Removes power, so that a scenario can bring the rails up itself. */
  public void unpower() {
    powerDown();
    inUse = true;
    startStimulus("");
    link.configure(timing(), 8);
  }

  /** Changes the host's side of the bus alone, as a restarted host does. */
  public void useDataLines(int dataLines) {
    profile.requireDataLines(dataLines);
    stimulus.add(dataLines);
    restore(true);
    spoil();
    link.configure(timing(), dataLines);
    if (dataLines == 4) {
      player.note("on 4 data lines");
    }
  }

  private String speed() {
    return atTimingLimits ? "bus at its printed limits" : "bus at half speed";
  }

  private BusTiming timing() {
    return atTimingLimits ? profile.timing() : profile.timing().relaxed();
  }

  /** Sends a trace, and returns what its reads gave. */
  public List<Integer> send(Trace trace) {
    admit(trace);
    return play(trace);
  }

  /**
   * Sends addresses and data as briskly as this unit takes them. The log gets just a {@code
   * summary}, unless that is empty.
   */
  public List<Integer> sendBulk(Trace trace, String summary) {
    admit(trace);
    return playBriskly(trace, summary);
  }

  private void admit(Trace trace) {
    requireInUse();
    restore(true);
    if (state == State.POWERED) {
      // Other rails may be tried, if they are left off.
      boolean harmless =
          trace.tokens().stream()
              .allMatch(
                  token ->
                      plain(token)
                          || (token instanceof Token.Power power
                              && !profile.rail(power.rail()).equals(profile.logicRail())));
      state = harmless ? state : State.SPENT;
    } else if (state == State.STARTED && resets(trace)) {
      state = State.RESET;
    } else if (state == State.RESET
        || !trace.tokens().stream().allMatch(Host::plain)
        || !dialect.restores(trace)) {
      spoil();
    }
    stimulus.add(trace);
    sentSinceStart.add(trace);
  }

  /** A bare chip, with its panel's supply on a pin, has nothing that only a cold start resets. */
  private boolean resets(Trace trace) {
    List<Token> tokens = trace.tokens();
    return profile.rail(Rail.Role.PANEL).isPresent()
        && profile.powerOn().tokens().contains(new Token.Reset())
        && tokens.indexOf(new Token.Reset()) == 0
        && tokens.stream().skip(1).allMatch(Host::plain)
        && dialect.restores(dialect.without(PUMP_SETTING, trace));
  }

  private void spoil() {
    state = anyState && state != State.SPENT ? State.RUNNING : State.SPENT;
  }

  /**
   * Fills every RAM, unless it still holds just this from a scenario before.
   *
   * @param picture what the glass then shows, if that is known
   */
  public void hold(Trace fill, @Nullable Dots picture) {
    requireBegun();
    if (!fill.equals(held)) {
      if (restoreOwed) {
        play(dialect.undo(profile.startUp(running.startUp()), sentSinceStart));
        restoreOwed = false;
      }
      sendBulk(fill, "every RAM is filled");
      held = fill;
      bench.catchUp();
      heldSince = bench.clock().elapsed();
    } else {
      restoreOwed = false;
      pictureReused = false;
      if (shown.picture().isEmpty()) {
        play(dialect.undo(profile.startUp(running.startUp()), sentSinceStart));
      }
      player.note("every RAM is still filled, from a scenario before");
      stimulus.add(fill);
    }
    shown.now(picture, true);
  }

  /** How long ago {@link #hold} filled the RAM. */
  public Duration heldFor() {
    if (held == null) {
      throw new InputException("this step needs the RAM to be filled, and not written since");
    }
    return bench.clock().elapsed().minus(heldSince);
  }

  private static boolean plain(Token token) {
    return token instanceof Token.Write
        || token instanceof Token.Read
        || token instanceof Token.Wait;
  }

  /** One I2C transfer, byte for byte. */
  public void transfer(int address, byte[] bytes) {
    requireBus(Bus.I2C);
    state = State.SPENT;
    shown.now(null, true);
    stimulus.add(Hex.of(bytes, bytes.length));
    player.note("I2C transfer to " + Hex.of(address) + ": " + Hex.of(bytes, MOST_BYTES_LOGGED));
    bench.i2c().write(address, bytes);
  }

  /** Which of these I2C addresses are acknowledged. */
  public List<Integer> scan(List<Integer> addresses) {
    requireBus(Bus.I2C);
    List<BooleanSupplier> answers =
        addresses.stream().map(address -> bench.i2c().write(address, new byte[0])).toList();
    List<Integer> found =
        IntStream.range(0, addresses.size())
            .filter(i -> answers.get(i).getAsBoolean())
            .mapToObj(addresses::get)
            .toList();
    player.note("I2C addresses acknowledged: " + Hex.of(found));
    return found;
  }

  /** Selects the font ROM, sends it some bytes and reads its answer. */
  public byte[] askFontRom(byte[] bytes, int answerLength) {
    requireBus(Bus.SPI);
    if (!profile.fontRom()) {
      throw new InputException(profile.part() + " has no font ROM");
    }
    stimulus.add(Hex.of(bytes, bytes.length));
    byte[] answer = bench.spi().askFontRom(bytes, answerLength).get();
    player.note(
        "font ROM: sent "
            + Hex.of(bytes, MOST_BYTES_LOGGED)
            + ", read "
            + Hex.of(answer, MOST_BYTES_LOGGED));
    return answer;
  }

  /** The CRC-32 of each of the font ROM's first blocks. */
  public List<Integer> fontRomChecksums(int length, int blockLength) {
    requireBus(Bus.SPI);
    player.note("font ROM: checksums of " + length + " bytes");
    List<IntSupplier> checksums =
        IntStream.iterate(0, at -> at < length, at -> at + blockLength)
            .mapToObj(
                at ->
                    bench
                        .spi()
                        .fontRomChecksum(RomGlyph.fastRead(at), Math.min(blockLength, length - at)))
            .toList();
    return checksums.stream().map(IntSupplier::getAsInt).toList();
  }

  private void requireBus(Bus bus) {
    requireInUse();
    traffic++;
    if (profile.bus() != bus || !rails.logicOn()) {
      throw new InputException("this step needs a powered module on " + bus);
    }
  }

  /** Shows a picture on a started module. */
  public void draw(Dots picture) {
    requireBegun();
    pictureReused = restoreOwed && shown.picture().filter(picture::equals).isPresent();
    if (pictureReused) {
      player.note("the picture is still on the glass, from the scenario before");
    } else {
      restore(false);
      paint(picture);
    }
    // A picture leaves nothing of the one drawn just before it.
    if (stimulus.get(stimulus.size() - 1) instanceof Dots) {
      stimulus.remove(stimulus.size() - 1);
    }
    stimulus.add(picture);
  }

  private void paint(Dots picture) {
    playBriskly(dialect.draw(picture), "");
    state = state == State.POWERED ? State.SPENT : state;
    // After other traffic, the glass may not show the RAM as it is.
    shown.now(
        state == State.STARTED && sentSinceStart.isEmpty() ? picture : null, !waking.displayOff());
  }

  public void pause(Duration duration) {
    send(new Trace.Builder().add(new Token.Wait(duration)).build());
  }

  /** Refuses a step that would act on whatever the scenario before left behind. */
  public void requireInUse() {
    requireBegun();
    if (!pictureReused) {
      restore(true);
    }
  }

  private void requireBegun() {
    if (!inUse) {
      throw new InputException("begin the scenario with 'Given the module is started'");
    }
  }

  /** Ends a scenario. The module stays powered only if the next one can trust its state. */
  public void finish(boolean ranToEnd) {
    try {
      if (!ranToEnd || state == State.SPENT || (state == State.POWERED && !mayStayPowered())) {
        powerDown();
      }
    } finally {
      inUse = false;
      ranInAnyState = anyState;
      anyState = false;
      level = SupplyLevel.NOMINAL;
      atTimingLimits = false;
    }
  }

  private boolean mayStayPowered() {
    return !rails.othersOn() && dialect.startsAfter(profile.startUp(StartUp.STANDARD), sent());
  }

  /** Takes the rails down in the datasheet's order, and leaves none on whatever goes wrong. */
  public void powerDown() {
    state = State.SPENT;
    restoreOwed = false;
    pictureReused = false;
    sentSinceStart.clear();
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

  /** The traffic since the last call, as a trace. */
  public String takeLog() {
    return player.takeLog();
  }

  private List<Integer> play(Trace trace) {
    return played(trace, player.play(trace, level));
  }

  private List<Integer> playBriskly(Trace trace, String summary) {
    link.allow(level == SupplyLevel.NOMINAL && state == State.STARTED ? pace : null);
    try {
      if (summary.isEmpty()) {
        return play(trace);
      }
      player.note(summary);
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
}
