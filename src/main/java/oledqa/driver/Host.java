package oledqa.driver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import oledqa.bench.Bench;
import oledqa.bench.BusTiming;
import oledqa.bench.Clock;
import oledqa.bench.Forwarding;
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
 * <p>Scenarios share one power cycle for as long as each runs to its end, asks for the same
 * conditions and sends nothing that {@link Dialect#restore} cannot undo.
 */
public final class Host {
  private record Conditions(SupplyLevel level, String startUp) {}

  private static final int MOST_BYTES_LOGGED = 32;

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

  /** How the module was started, while it is still powered and can be restored to that state. */
  private @Nullable Conditions running;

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
    level = newLevel;
  }

  public void runAtTimingLimits() {
    requireNotInUse();
    atTimingLimits = true;
  }

  private void requireNotInUse() {
    if (inUse) {
      throw new InputException("this step must come before the module is started or powered");
    }
  }

  /** Leaves the module blank, with its display on. */
  public void start(String name) {
    StartUp startUp = profile.startUp(name);
    Conditions wanted = new Conditions(level, name);
    if (wanted.equals(running)) {
      inUse = true;
      guard.pictureChanged();
      link.configure(timing(), startUp.dataLines());
      player.note("still powered and started from the scenario before; " + speed());
      play(dialect.restore(startUp, sentSinceStart));
    } else {
      powerOn(startUp.dataLines());
      play(dialect.beforeStartUp());
      play(startUp.bytes());
      running = wanted;
    }
    sentSinceStart.clear();
    startStimulus(name);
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
      play(new Trace.Builder().add(new Token.Wait(Duration.ofMillis(due.toMillis() + 1))).build());
    }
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
    unpower();
    useDataLines(dataLines);
    player.note("supply at its " + Names.of(level) + "; " + speed());
    play(profile.powerOn());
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
    running = null;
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
    requireInUse();
    if (!trace.tokens().stream().allMatch(Host::plain) || !dialect.restores(trace)) {
      running = null;
    }
    stimulus.add(trace);
    sentSinceStart.add(trace);
    return play(trace);
  }

  private static boolean plain(Token token) {
    return token instanceof Token.Write
        || token instanceof Token.Read
        || token instanceof Token.Wait;
  }

  /** One I2C transfer, byte for byte. */
  public void transfer(int address, byte[] bytes) {
    requireBus(Bus.I2C);
    running = null;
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
    if (profile.bus() != bus || !rails.logicOn()) {
      throw new InputException("this step needs a powered module on " + bus);
    }
  }

  /** Shows a picture on a started module. */
  public void draw(Dots picture) {
    requireInUse();
    play(dialect.draw(picture));
    // A picture leaves nothing of the one drawn just before it.
    if (stimulus.get(stimulus.size() - 1) instanceof Dots) {
      stimulus.remove(stimulus.size() - 1);
    }
    stimulus.add(picture);
  }

  public void pause(Duration duration) {
    send(new Trace.Builder().add(new Token.Wait(duration)).build());
  }

  /** Refuses a step that would act on whatever the scenario before left behind. */
  public void requireInUse() {
    if (!inUse) {
      throw new InputException("begin the scenario with 'Given the module is started'");
    }
  }

  /** Ends a scenario. The module stays powered only if the next one can trust its state. */
  public void finish(boolean ranToEnd) {
    try {
      if (!ranToEnd || running == null) {
        powerDown();
      }
    } finally {
      inUse = false;
      level = SupplyLevel.NOMINAL;
      atTimingLimits = false;
    }
  }

  /** Takes the rails down in the datasheet's order, and leaves none on whatever goes wrong. */
  public void powerDown() {
    running = null;
    try {
      if (rails.logicOn()) {
        guard.pictureChanged();
        play(profile.powerDown());
      }
    } finally {
      rails.allOff();
    }
  }

  /** The traffic since the last call, as a trace. */
  public String takeLog() {
    return player.takeLog();
  }

  private List<Integer> play(Trace trace) {
    return player.play(trace, level);
  }
}
