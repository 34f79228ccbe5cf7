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
import oledqa.input.InputException;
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
 * safe. It follows one scenario at a time, and leaves to a {@link PowerCycle} what that may take
 * over from the one before.
 */
public final class Host {
  private static final int MOST_BYTES_LOGGED = 32;

  private final Profile profile;
  private final Bench bench;
  private final Wires wires;
  private final PowerCycle cycle;
  private final List<Object> stimulus = new ArrayList<>();
  private String startUp = "";
  private boolean inUse;
  private boolean plainOnly;

  public Host(Profile profile, Bench bench) {
    this.profile = profile;
    this.bench = bench;
    this.wires = new Wires(profile, bench);
    this.cycle = new PowerCycle(profile, wires, () -> bench.operator().isPresent());
  }

  public Dialect dialect() {
    return wires.dialect();
  }

  public void supplyAt(SupplyLevel newLevel) {
    requireNotInUse();
    if (!plainOnly) {
      wires.supplyAt(newLevel);
    }
  }

  public void runAtTimingLimits() {
    requireNotInUse();
    wires.atTimingLimits(!plainOnly);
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
    StartUp bytes = profile.startUp(name);
    begin(name);
    cycle.start(name, bytes);
  }

  /**
   * The same as {@link #start} with the standard start-up; but after another scenario that began
   * so, the module is left as that one left it.
   */
  public void keepRunning() {
    begin(StartUp.STANDARD);
    if (cycle.keepRunning()) {
      stimulus.add(cycle.sent());
    }
  }

  /** The start-up that this scenario began with, unless it powered the module without one. */
  public Optional<String> startUp() {
    return Optional.of(startUp).filter(name -> !name.isEmpty());
  }

  /**
   * Whether a character controller still has the font that the standard start-up chose. Only a
   * function set leads to another.
   */
  public boolean inStandardFont() {
    Trace sent = cycle.sent();
    return startUp.equals(StartUp.STANDARD)
        && sent.tokens().stream().allMatch(Wires::plain)
        && sent.commands().noneMatch(command -> (command & 0xE0) == 0x20);
  }

  /** The pauses since the display was switched on, until its light has been waited for. */
  public Duration sinceDisplayOn() {
    return wires.waking().sinceOn();
  }

  /** Whether the last thing sent switched the display on. */
  public boolean justSwitchedOn() {
    return wires.waking().justNow();
  }

  /** Whether the last command that switched the display switched it off. */
  public boolean displayOff() {
    return wires.waking().displayOff();
  }

  /** Says how long this unit takes to light. It has just been seen lit. */
  public void lightTakes(Duration time) {
    wires.waking().lightTakes(time);
  }

  /** Says that the light came this much later than was waited for. */
  public void lightTookLonger(Duration more) {
    wires.waking().lightTookLonger(more);
  }

  /** Whether the display may have been switched on or off since the last call. */
  public boolean takeSwitched() {
    return wires.waking().takeSwitched();
  }

  /** Waits until the light has come, if the display has lately been switched on. */
  public void awaitLight() {
    wires.awaitLight();
  }

  /** Lets time pass, as no part of the scenario's own traffic. */
  public void idle(Duration time) {
    wires.idle(time);
  }

  /** The picture that the host drew, while it has sent nothing that could change it. */
  public Optional<Dots> picture() {
    return wires.shown().picture();
  }

  /** How long the glass is known to have been lit since power came on. */
  public Duration litFor() {
    return wires.shown().litFor();
  }

  /** Says whether the glass has just been seen lit. */
  public void sawLit(boolean lit) {
    wires.shown().lit(lit);
  }

  /** A count that grows whenever anything is sent. */
  public long traffic() {
    return wires.traffic();
  }

  /** The conditions of this scenario in words, unless they are the plain ones. */
  public Optional<String> strain() {
    return wires.strain();
  }

  /** The rails that are on. */
  public Set<Rail> liveRails() {
    return wires.rails().live();
  }

  /** Reads each of those, and says so if one is not up. */
  public Optional<String> saggingRail() {
    return wires.rails().sagging();
  }

  /** Adds a remark to the log of the traffic. */
  public void remark(String words) {
    wires.note(words);
  }

  private void begin(String name) {
    inUse = true;
    startUp = name;
    stimulus.clear();
    stimulus.addAll(List.of(name, wires.level(), wires.atTimingLimits()));
  }

  /** All that has been done to the module in this scenario. Equal lists leave it looking alike. */
  public List<Object> stimulus() {
    return List.copyOf(stimulus);
  }

  /** How long the picture has stayed as it is; zero on an unpowered module. */
  public Duration stillFor() {
    return wires.stillFor();
  }

  /** A cold start with no start-up bytes. */
  public void powerOn(int dataLines) {
    boolean fresh = !inUse;
    begin("");
    if (!(fresh && dataLines == 8 && cycle.keepPowered())) {
      stimulus.add(dataLines);
      cycle.switchOn(dataLines);
    }
  }

  /** Removes power, so that a scenario can bring the rails up itself. */
  public void unpower() {
    cycle.powerDown();
    begin("");
    wires.configure(8);
  }

  /** Changes the host's side of the bus alone, as a restarted host does. */
  public void useDataLines(int dataLines) {
    stimulus.add(dataLines);
    cycle.useDataLines(dataLines);
  }

  /** Sends a trace, and returns what its reads gave. */
  public List<Integer> send(Trace trace) {
    admit(trace);
    return wires.play(trace);
  }

  /**
   * Sends addresses and data as briskly as this unit takes them. The log gets just a {@code
   * summary}, unless that is empty.
   */
  public List<Integer> sendBulk(Trace trace, String summary) {
    admit(trace);
    return cycle.playBriskly(trace, summary);
  }

  private void admit(Trace trace) {
    requireInUse();
    cycle.admit(trace);
    stimulus.add(trace);
  }

  /**
   * Fills every RAM, unless it still holds just this from a scenario before.
   *
   * @param picture what the glass then shows, if that is known
   */
  public void hold(Trace fill, @Nullable Dots picture) {
    requireBegun();
    stimulus.add(fill);
    cycle.hold(fill, picture);
  }

  /** How long ago {@link #hold} filled the RAM. */
  public Duration heldFor() {
    return wires
        .heldFor()
        .orElseThrow(
            () ->
                new InputException("this step needs the RAM to be filled, and not written since"));
  }

  /** One I2C transfer, byte for byte. */
  public void transfer(int address, byte[] bytes) {
    requireBus(Bus.I2C);
    cycle.spend();
    stimulus.add(Hex.of(bytes, bytes.length));
    wires.note("I2C transfer to " + Hex.of(address) + ": " + Hex.of(bytes, MOST_BYTES_LOGGED));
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
    wires.note("I2C addresses acknowledged: " + Hex.of(found));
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
    wires.note(
        "font ROM: sent "
            + Hex.of(bytes, MOST_BYTES_LOGGED)
            + ", read "
            + Hex.of(answer, MOST_BYTES_LOGGED));
    return answer;
  }

  /** The CRC-32 of each of the font ROM's first blocks. */
  public List<Integer> fontRomChecksums(int length, int blockLength) {
    requireBus(Bus.SPI);
    wires.note("font ROM: checksums of " + length + " bytes");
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
    wires.countTraffic();
    if (profile.bus() != bus || !wires.rails().logicOn()) {
      throw new InputException("this step needs a powered module on " + bus);
    }
  }

  /** Shows a picture on a started module. */
  public void draw(Dots picture) {
    requireBegun();
    cycle.draw(picture);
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
    requireBegun();
    cycle.settle();
  }

  private void requireBegun() {
    if (!inUse) {
      throw new InputException("begin the scenario with 'Given the module is started'");
    }
  }

  /** Ends a scenario. The module stays powered only if the next one can trust its state. */
  public void finish(boolean ranToEnd) {
    try {
      cycle.finish(ranToEnd);
    } finally {
      inUse = false;
      wires.supplyAt(SupplyLevel.NOMINAL);
      wires.atTimingLimits(false);
    }
  }

  /** Takes the rails down in the datasheet's order, and leaves none on whatever goes wrong. */
  public void powerDown() {
    cycle.powerDown();
  }

  /** The traffic since the last call, as a trace. */
  public String takeLog() {
    return wires.takeLog();
  }
}
