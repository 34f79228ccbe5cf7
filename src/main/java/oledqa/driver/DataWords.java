package oledqa.driver;

import java.util.List;
import oledqa.trace.Token;

/** Sums up a run of data bytes. */
final class DataWords {
  private static final int LONGEST_TEXT = 40;

  private DataWords() {}

  static String of(List<Token.Write> run, Decoder.Ram ram) {
    int count = run.stream().mapToInt(Token.Write::count).sum();
    if (ram == Decoder.Ram.TEXT
        && count <= LONGEST_TEXT
        && run.stream().allMatch(write -> asciiInEveryFont(write.value()))) {
      StringBuilder text = new StringBuilder("text \"");
      run.forEach(write -> text.append(Character.toString(write.value()).repeat(write.count())));
      return text.append('"').toString();
    }
    return counted(
        count,
        switch (ram) {
          case TEXT -> "character code";
          case USER_CHARACTERS -> "CGRAM row";
          case DOTS -> "data byte";
        });
  }

  static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static boolean asciiInEveryFont(int code) {
    return (code >= ' ' && code <= '?' && code != '$')
        || (code >= 'A' && code <= 'Z')
        || (code >= 'a' && code <= 'z');
  }
}
