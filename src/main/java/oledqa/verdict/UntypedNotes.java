package oledqa.verdict;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads what came as sentences alone: from a stored record that names no kinds, or from a caller
 * that gives none. These patterns are part of the stored format, and must not change. Internal.
 */
public final class UntypedNotes {
  private static final Pattern SEED = Pattern.compile(", seed -?\\d+$");
  private static final Pattern INCIDENTAL =
      Pattern.compile("^(Injected:|Controller variants:|\\d+ round trips )");
  private static final Pattern INSTRUMENT = Pattern.compile("±|calibrat|zero readings");

  private UntypedNotes() {}

  public static List<Note> classify(List<String> sentences) {
    return sentences.stream().map(UntypedNotes::classify).toList();
  }

  public static Note classify(String sentence) {
    if (INCIDENTAL.matcher(sentence).find()) {
      return Note.incidental(sentence);
    }
    return INSTRUMENT.matcher(sentence).find() ? Note.instrument(sentence) : Note.fact(sentence);
  }

  public static String benchName(String description) {
    return SEED.matcher(description).replaceFirst("");
  }
}
