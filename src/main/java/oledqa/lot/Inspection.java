package oledqa.lot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import oledqa.input.Advice;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.input.Remedy;
import oledqa.sampling.Aql;
import oledqa.sampling.Switching;
import oledqa.verdict.UnitRecord;
import org.jspecify.annotations.Nullable;

/**
 * The work on one lot. Each step catches up with other stations, is checked against the lot as it
 * then stands, and is kept before it returns. Safe for several threads.
 */
public final class Inspection {
  /** What an inspector made of one unit. */
  public record Visual(
      String serial,
      List<Map<String, String>> findings,
      List<Event.Flaw> flaws,
      List<String> remarks) {}

  private final Journal journal;
  private final Lot lot;
  private final List<Entry<Event>> added = new ArrayList<>();

  Inspection(Journal journal, Lot lot) {
    this.journal = journal;
    this.lot = lot;
  }

  /** The lot as of the last step. */
  public Lot lot() {
    return lot;
  }

  /** Reads the lot as it now stands, while other threads or stations may be working on it. */
  public synchronized <T> T read(Function<Lot, T> reader) {
    catchUp();
    return reader.apply(lot);
  }

  /** The profile and features as they were when the lot was opened. */
  public Frozen frozen() {
    return journal.frozen(lot.terms().frozen());
  }

  private synchronized <T> T step(Supplier<T> work) {
    added.clear();
    T result =
        journal.exclusively(
            () -> {
              catchUp();
              return work.get();
            }); // No one else could add an entry meanwhile, so there is no need to read these back.
    added.forEach(lot::apply);
    return result;
  }

  private void catchUp() {
    journal.entries(lot.id(), lot.lastNumber()).forEach(lot::apply);
  }

  private void add(String by, Event event, @Nullable UnitRecord evidence) {
    added.add(
        journal.add(lot.terms().series(), lot.id(), Typed.name("the name", by), event, evidence));
  }

  /** Refuses a bench whose results must not go into this lot. */
  public void requireKind(boolean simulated) {
    if (simulated != lot.terms().simulated()) {
      throw new InputException(
          lot.id()
              + (simulated
                  ? " is a real lot, and takes no simulated results; name a real jig with --port or"
                      + " --bench"
                  : " is a simulated lot, and takes no real results"));
    }
  }

  /**
   * Readies a unit for its test, and returns its place. A new serial takes the next place; one that
   * has been tested needs a reason.
   */
  public SampleUnit draw(String serial, @Nullable String reason, String by) {
    String clean = Typed.name("a serial number", serial);
    return step(
        () -> {
          requireOpen();
          Optional<SampleUnit> known = lot.unit(clean);
          requireReason(
              clean, known.map(SampleUnit::tests).orElse(List.of()).size(), reason, "tested");
          if (known.isPresent()) {
            return known.get();
          }
          SampleUnit place =
              lot.nextPlace().orElseThrow(() -> notInSample(clean, "the sample is full"));
          add(by, new Event.Drawn(place.position(), clean), null);
          return place;
        });
  }

  /** Keeps the record of a unit that was drawn. */
  public void keep(UnitRecord unit, @Nullable String reason, String by) {
    requireKind(unit.simulated());
    step(
        () -> {
          requireOpen();
          SampleUnit place = lot.unit(unit.serial()).orElseThrow();
          // Two stations may have been given the same serial at once. Neither result is dropped.
          boolean again = !place.tests().isEmpty();
          Event.Tested test =
              again && reason == null
                  ? Event.Tested.byAccident(place.position(), unit)
                  : Event.Tested.of(place.position(), again ? reason : null, unit);
          add(by, test, unit);
          return place;
        });
  }

  /**
   * Keeps a sheet's findings: all of them, or none. With {@code draw}, new serials take the next
   * places.
   */
  public void record(
      List<Visual> units,
      Map<String, String> conditions,
      boolean draw,
      @Nullable String reason,
      String by) {
    step(
        () -> {
          requireOpen();
          int free = lot.nextPlace().map(SampleUnit::position).orElse(lot.units().size() + 1);
          Set<String> seen = new HashSet<>();
          for (Visual visual : units) {
            String serial = Typed.name("a serial number", visual.serial());
            if (!seen.add(Series.fold(serial))) {
              throw new InputException(
                  "the serial " + Names.quote(serial) + " is spelt in two ways in the sheet");
            }
            Optional<SampleUnit> known = lot.unit(serial);
            if (known.isEmpty() && (!draw || free > lot.units().size())) {
              throw notInSample(
                  serial,
                  draw
                      ? "the sample is full"
                      : "test it first, or add --draw to give it the next place");
            }
            int position = known.isPresent() ? known.get().position() : free++;
            if (known.isEmpty()) {
              add(by, new Event.Drawn(position, serial), null);
            }
            int earlier = known.map(SampleUnit::inspections).orElse(List.of()).size();
            requireReason(serial, earlier, earlier == 0 ? null : reason, "inspected");
            add(
                by,
                new Event.Inspected(
                    position,
                    earlier == 0 ? null : reason,
                    visual.findings(),
                    visual.flaws(),
                    visual.remarks(),
                    conditions),
                null);
          }
          return units;
        });
  }

  /**
   * Decides the lot. Nothing, and no change, while its sample is unfinished and could still pass.
   */
  public Optional<Event.Closed> close(String by) {
    return step(
        () -> {
          requireOpen();
          boolean rejected = lot.rejectionCertain();
          if (!rejected && !lot.outstanding().isEmpty()) {
            return Optional.empty();
          }
          SupplierHistory history = new SupplierHistory(journal.milestones(lot.terms().series()));
          List<Event.Count> counts = new ArrayList<>();
          for (Standing standing : lot.standings()) {
            Aql aql = standing.plan().aql();
            boolean decided = standing.complete() || standing.rejects();
            Switching next =
                decided ? history.after(lot.terms(), aql, standing.defectives()) : history.of(aql);
            counts.add(new Event.Count(aql, standing.defectives(), decided, next.state()));
          }
          Event.Closed closed = new Event.Closed(!rejected, counts);
          add(by, closed, null);
          return Optional.of(closed);
        });
  }

  public void dispose(Event.Disposition disposition, String note, String by) {
    step(
        () -> {
          if (!requireClosed().accepted() && disposition == Event.Disposition.STOCK) {
            throw new InputException(
                lot.id() + " was rejected; to use it all the same, record a concession");
          }
          add(
              by,
              new Event.Disposed(
                  disposition,
                  note.isBlank() && disposition != Event.Disposition.CONCESSION
                      ? ""
                      : Typed.note("the note", note)),
              null);
          return disposition;
        });
  }

  public void correct(String note, String by) {
    step(
        () -> {
          requireClosed();
          add(by, new Event.Corrected(Typed.note("the note", note)), null);
          return note;
        });
  }

  private void requireOpen() {
    if (lot.closed().isPresent()) {
      throw new InputException(
          new Advice(lot.id() + " is closed, and does not change; ", Remedy.CORRECT_LOT));
    }
  }

  private Event.Closed requireClosed() {
    return lot.closed()
        .orElseThrow(() -> new InputException(lot.id() + " is still open; close it first"))
        .event();
  }

  private static void requireReason(
      String serial, int earlier, @Nullable String reason, String done) {
    if (earlier > 0 && reason == null) {
      throw new InputException(
          Names.quote(serial)
              + " has already been "
              + done
              + " in this lot; to replace that result, give --reason");
    }
    if (earlier == 0 && reason != null) {
      throw new InputException(
          Names.quote(serial)
              + " has not been "
              + done
              + " in this lot; check the serial, or leave out --reason");
    }
    if (reason != null) {
      Typed.note("the reason", reason);
    }
  }

  private InputException notInSample(String serial, String advice) {
    List<String> serials =
        lot.units().stream().map(SampleUnit::serial).filter(known -> !known.isEmpty()).toList();
    return Names.unknown("serial", serial, serials).at(lot.id() + " (" + advice + ")");
  }
}
