package oledqa.bench;

import java.util.List;
import java.util.Optional;
import oledqa.font.Glyphs;
import oledqa.verdict.Note;
import oledqa.verdict.UntypedNotes;

/** A socket with one unit in it, and the instruments around it. Used by one thread at a time. */
public interface Bench {
  /** How the words of a {@link Complaint} begin if a rail was beyond its absolute maximum. */
  String OVER_VOLTAGE = "over-voltage: ";

  /** What this bench is, for the record. */
  String description();

  /** The same, without what differs from unit to unit. */
  default String benchName() {
    return UntypedNotes.benchName(description());
  }

  /** Whether the unit is the emulator's. */
  boolean simulated();

  /** What a reader of the record must know about this bench. */
  List<String> notes();

  /** The same notes, each with its kind. */
  default List<Note> typedNotes() {
    return UntypedNotes.classify(notes());
  }

  Clock clock();

  PowerSupply supply();

  /**
   * The unit's test is over, and its rails are off. Whatever was kept ready behind them goes off.
   */
  default void standDown() {}

  /** Whether it can tell that the module is of the part that is being tested. */
  default boolean knowsPart() {
    return true;
  }

  default ParallelBus parallel() {
    throw NotObserved.lacking("a parallel bus");
  }

  default SpiBus spi() {
    throw NotObserved.lacking("an SPI bus");
  }

  default I2cBus i2c() {
    throw NotObserved.lacking("an I2C bus");
  }

  /**
   * The cycle that the bus reaches when it is asked for this timing. The module must be started,
   * since the bench may send it traffic that changes nothing.
   */
  default CycleTime cycleTime(BusTiming asked) {
    return simulated() ? CycleTime.emulated(asked) : new CycleTime.Unknown("the bench cannot say");
  }

  default ResetLine resetLine() {
    throw NotObserved.lacking("a reset line");
  }

  default Sight sight() {
    throw NotObserved.lacking("a camera or an operator to see the glass");
  }

  default Photometer photometer() {
    throw NotObserved.lacking("a light meter");
  }

  /** The person who looks at the glass, where no camera does. */
  default Optional<Operator> operator() {
    return Optional.empty();
  }

  /** Whoever can clean the glass for a camera. */
  default Wiper wiper() {
    return Wiper.NO_ONE;
  }

  /** A meter that the operator reads, in place of the bench's own. */
  default Optional<HandMeter> handMeter() {
    return Optional.empty();
  }

  /** Finishes whatever is queued, and lets a jig know that its host is still there. */
  default void catchUp() {}

  /**
   * Whether the unit is the emulator's, in the typical unit's lettering, so that the typical unit
   * may stand in for a golden one. Never true of a real module.
   */
  default boolean typicalIsGolden() {
    return false;
  }

  /** The exact dots of each character on a unit that QA has approved. No datasheet prints them. */
  default Optional<Glyphs> approvedGlyphs() {
    return Optional.empty();
  }

  /** The content of an approved unit's font ROM, from address 0. */
  default Optional<byte[]> approvedFontRom() {
    return Optional.empty();
  }

  /**
   * Finishes whatever is queued, and says what the host did against the datasheet since the last
   * call, if the bench can tell.
   */
  List<String> takeMisuse();

  /** Takes the same complaints, each with its kind. */
  default List<Complaint> takeComplaints() {
    return Complaint.parse(takeMisuse());
  }
}
