package oledqa.steps;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import oledqa.font.Glyphs;
import oledqa.input.InputException;
import oledqa.picture.Glass;

/** The characters that the glass should show, line by line from the top. */
public record Text(List<String> lines) {
  /** Stands for a cell that is not judged. */
  static final char ANY = '∅';

  /** The character in a cell; lines and columns count from 0. */
  char at(int line, int column) {
    return line < lines.size() && column < lines.get(line).length()
        ? lines.get(line).charAt(column)
        : ' ';
  }

  String quoted() {
    return lines.stream().map(line -> '"' + line + '"').collect(joining(" over "));
  }

  /** Characters that run on from each line to the next. */
  static Text wrapped(String characters, int columns) {
    List<String> lines = new ArrayList<>();
    for (int from = 0; from < characters.length(); from += columns) {
      lines.add(characters.substring(from, Math.min(characters.length(), from + columns)));
    }
    return new Text(lines);
  }

  /** Refuses more lines than a glass has, and a character that no controller has. */
  Text on(Glass glass) {
    if (lines.size() > glass.lines()) {
      throw new InputException("this glass has only " + glass.lines() + " lines");
    }
    lines.forEach(
        line ->
            line.chars()
                .filter(each -> each != ANY)
                .forEach(each -> Glyphs.drawings().shape((char) each)));
    return this;
  }
}
