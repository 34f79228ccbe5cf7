package oledqa.verdict;

import java.util.List;

/** Something that a reader of a unit's record must know. Internal. */
public record Note(Kind kind, String text) {
  /** What a note is about. These names are stored, so they must not change. */
  public enum Kind {
    /** What was measured with, and how far it can be trusted. */
    INSTRUMENT,
    /** A fact about the unit, or about what it was judged by. */
    FACT,
    /** A detail of this one run, which says nothing of the lot. */
    INCIDENTAL
  }

  public static Note instrument(String text) {
    return new Note(Kind.INSTRUMENT, text);
  }

  public static Note fact(String text) {
    return new Note(Kind.FACT, text);
  }

  public static Note incidental(String text) {
    return new Note(Kind.INCIDENTAL, text);
  }

  public static List<String> texts(List<Note> notes) {
    return notes.stream().map(Note::text).toList();
  }
}
