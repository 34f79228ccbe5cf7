package oledqa.records;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import oledqa.lot.Event;
import oledqa.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Event.Tested} as it is kept. The names of the components are the stored format.
 *
 * @param unmeant written only where the words of the reason would mislead
 */
record StoredTest(
    int position,
    @Nullable String reason,
    Verdict verdict,
    String bench,
    double benchSeconds,
    List<String> notes,
    List<Event.Result> results,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boolean unmeant,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable StoredKinds kinds) {
  static StoredTest of(Event.Tested test) {
    Event.Tested implied =
        new Event.Tested(
            test.position(),
            test.reason(),
            test.verdict(),
            test.bench(),
            test.benchSeconds(),
            test.notes(),
            test.results());
    return new StoredTest(
        test.position(),
        test.reason(),
        test.verdict(),
        test.bench(),
        test.benchSeconds(),
        test.notes(),
        test.results(),
        test.unmeant() == implied.unmeant() ? null : test.unmeant(),
        StoredKinds.ifNeeded(test.bench(), test.benchName(), test.typedNotes()));
  }

  Event.Tested restore() {
    Event.Tested implied =
        new Event.Tested(position, reason, verdict, bench, benchSeconds, notes, results);
    return new Event.Tested(
        position,
        reason,
        unmeant == null ? implied.unmeant() : unmeant,
        verdict,
        bench,
        kinds == null ? implied.benchName() : kinds.benchName(),
        benchSeconds,
        kinds == null ? implied.typedNotes() : kinds.of(notes),
        results);
  }
}
