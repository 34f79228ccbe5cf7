package oledqa.desk;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import oledqa.bench.Bench;
import oledqa.bench.Forwarding;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.lot.Inspection;
import oledqa.lot.Lot;
import oledqa.lot.Typed;
import oledqa.part.PartNumber;
import oledqa.verdict.Note;
import org.jspecify.annotations.Nullable;

/**
 * Whether a person has made sure of a lot's part, where the jig cannot. It is kept as a note on
 * each unit that is tested so, which an older station can read too.
 */
final class PartConfirmation {
  /** Stored records rely on these words. */
  private static final String CONFIRMED =
      "The jig cannot tell which part it holds. The part number was confirmed by ";

  private static final String UNCONFIRMED =
      "The jig cannot tell which part it holds, and no one had confirmed the part number.";

  private final Inspection inspection;
  private volatile @Nullable Note given;

  PartConfirmation(Inspection inspection) {
    this.inspection = inspection;
  }

  Optional<Note> note() {
    return Optional.ofNullable(given)
        .or(
            () ->
                inspection.read(
                    lot ->
                        lot.units().stream()
                            .flatMap(unit -> unit.tests().stream())
                            .flatMap(test -> test.event().typedNotes().stream())
                            .filter(note -> note.text().startsWith(CONFIRMED))
                            .findFirst()));
  }

  /** Refuses a number that is not the lot's. */
  void confirm(String typed, String by) {
    Lot lot = inspection.lot();
    List<String> differences =
        PartNumber.differences(lot.terms().part(), Typed.name("the part number", typed));
    if (!differences.isEmpty()) {
      throw new InputException(
          lot.id()
              + " is a lot of "
              + lot.terms().part()
              + ", not of "
              + Names.quote(typed.strip())
              + ", so no power was applied; if the box is right, open a lot for its part");
    }
    given = Note.fact(CONFIRMED + by + ".");
  }

  /** The same bench, whose records say how the part was known. */
  Bench noted(Bench bench) {
    if (bench.knowsPart()) {
      return bench;
    }
    Note note = note().orElse(Note.fact(UNCONFIRMED));
    return new Forwarding(bench) {
      @Override
      public List<String> notes() {
        return Stream.concat(bench.notes().stream(), Stream.of(note.text())).toList();
      }
    };
  }
}
