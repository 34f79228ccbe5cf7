package oledqa.records;

import java.util.List;
import java.util.stream.IntStream;
import oledqa.verdict.Note;
import oledqa.verdict.UntypedNotes;
import org.jspecify.annotations.Nullable;

/**
 * What a test's sentences mean. It is written only where {@link UntypedNotes} would read them
 * wrongly, so that an older station can share the records.
 *
 * @param notes the kind of each note, in order
 */
record StoredKinds(String benchName, List<Note.Kind> notes) {
  static @Nullable StoredKinds ifNeeded(String bench, String benchName, List<Note> notes) {
    StoredKinds kinds = new StoredKinds(benchName, kinds(notes));
    return kinds.equals(implied(bench, Note.texts(notes))) ? null : kinds;
  }

  /** What a record that names no kinds means. */
  static StoredKinds implied(String bench, List<String> sentences) {
    return new StoredKinds(UntypedNotes.benchName(bench), kinds(UntypedNotes.classify(sentences)));
  }

  private static List<Note.Kind> kinds(List<Note> notes) {
    return notes.stream().map(Note::kind).toList();
  }

  List<Note> of(List<String> sentences) {
    return IntStream.range(0, sentences.size())
        .mapToObj(i -> new Note(notes.get(i), sentences.get(i)))
        .toList();
  }
}
