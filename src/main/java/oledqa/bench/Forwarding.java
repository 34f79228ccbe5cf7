package oledqa.bench;

import java.util.List;
import java.util.Optional;
import oledqa.font.Glyphs;
import oledqa.verdict.Note;
import oledqa.verdict.UntypedNotes;

/**
 * A bench that leaves everything to another. A subclass adds or replaces an instrument.
 *
 * <p>A subclass that overrides only {@link #description}, {@link #notes} or {@link #takeMisuse} is
 * heeded by their typed forms too.
 */
public abstract class Forwarding implements Bench {
  private final Bench base;
  private List<Complaint> taken = List.of();

  protected Forwarding(Bench base) {
    this.base = base;
  }

  @Override
  public String description() {
    return base.description();
  }

  @Override
  public String benchName() {
    return description().equals(base.description()) ? base.benchName() : Bench.super.benchName();
  }

  @Override
  public boolean simulated() {
    return base.simulated();
  }

  @Override
  public List<String> notes() {
    return base.notes();
  }

  @Override
  public List<Note> typedNotes() {
    List<Note> known = base.typedNotes();
    return notes().stream()
        .map(
            text ->
                known.stream()
                    .filter(note -> note.text().equals(text))
                    .findFirst()
                    .orElseGet(() -> UntypedNotes.classify(text)))
        .toList();
  }

  @Override
  public void standDown() {
    base.standDown();
  }

  @Override
  public boolean knowsPart() {
    return base.knowsPart();
  }

  @Override
  public Clock clock() {
    return base.clock();
  }

  @Override
  public PowerSupply supply() {
    return base.supply();
  }

  @Override
  public ParallelBus parallel() {
    return base.parallel();
  }

  @Override
  public SpiBus spi() {
    return base.spi();
  }

  @Override
  public I2cBus i2c() {
    return base.i2c();
  }

  @Override
  public CycleTime cycleTime(BusTiming asked) {
    return base.cycleTime(asked);
  }

  @Override
  public ResetLine resetLine() {
    return base.resetLine();
  }

  @Override
  public Sight sight() {
    return base.sight();
  }

  @Override
  public Photometer photometer() {
    return base.photometer();
  }

  @Override
  public Optional<Operator> operator() {
    return base.operator();
  }

  @Override
  public Wiper wiper() {
    return base.wiper();
  }

  @Override
  public Optional<HandMeter> handMeter() {
    return base.handMeter();
  }

  @Override
  public boolean typicalIsGolden() {
    return base.typicalIsGolden();
  }

  @Override
  public Optional<Glyphs> approvedGlyphs() {
    return base.approvedGlyphs();
  }

  @Override
  public Optional<byte[]> approvedFontRom() {
    return base.approvedFontRom();
  }

  @Override
  public void catchUp() {
    base.catchUp();
  }

  @Override
  public List<String> takeMisuse() {
    taken = base.takeComplaints();
    return Complaint.words(taken);
  }

  @Override
  public List<Complaint> takeComplaints() {
    List<String> said = takeMisuse();
    return said.equals(Complaint.words(taken)) ? taken : Complaint.parse(said);
  }
}
