package oledqa.steps;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import oledqa.bench.NotObserved;
import oledqa.font.Glyphs;
import oledqa.part.Golden;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.trace.Hex;

/**
 * The shapes by which characters are known on one unit: those that it has shown itself, so that a
 * check of the cursor or a shift holds in any font; and those of the golden unit.
 */
final class Alphabet {
  /** Codes 20 to 7A mean their ASCII character in every font table, but for these. */
  private static final String VARYING = "$@[\\]^_`";

  private static final String CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final int FIRST_IN_ROM = 0x10;
  private static final char FIRST = ' ';
  private static final char LAST = 'z';

  /** A font may give O and 0, or I, l and 1, one shape. None gives one shape to more than this. */
  private static final int MOST_ALIKE = 3;

  /** A cell as the unit showed it, and the dots of it that a reported fault hid. */
  record Shape(Dots lit, Dots hidden) {
    /** This shape, taking the hidden dots from what a cell shows. */
    Dots in(Dots cell) {
      return lit.without(hidden).or(cell.and(hidden));
    }
  }

  private final Session session;
  private final Glass glass;
  private final Map<Character, Shape> own = new TreeMap<>();
  private final Map<Character, List<Dots>> golden;
  private boolean learnt;

  Alphabet(Session session) {
    this.session = session;
    this.glass = session.profile().glass();
    Golden approved = session.profile().golden();
    this.golden = approved == null ? Map.of() : Golden.shapes(approved.fonts());
  }

  boolean learnt() {
    return learnt;
  }

  /** The unit's own shape for a character, in the font of its standard start-up. */
  Optional<Shape> own(char character) {
    return Optional.ofNullable(own.get(character));
  }

  /** The letter or digit that has just this shape on the unit, if one has. */
  Optional<Character> named(Dots cell) {
    return own.keySet().stream()
        .filter(
            character ->
                Character.isLetterOrDigit(character)
                    && requireNonNull(own.get(character)).lit().equals(cell))
        .findFirst();
  }

  /**
   * The shapes that characters have on the golden unit; on an emulated unit with none, on the
   * typical one; and during a capture, as far as they have been recorded.
   */
  Function<Character, List<Dots>> approved() {
    Optional<Glyphs> typical = session.bench().approvedGlyphs();
    if (golden.isEmpty() && typical.isPresent()) {
      return character -> List.of(typical.get().cell(character));
    }
    Map<Character, List<Dots>> shapes =
        session.capture().map(capture -> Golden.shapes(capture.fonts)).orElse(golden);
    // A blank letter is wrong even on a golden unit.
    return character ->
        shapes.getOrDefault(character, List.of()).stream()
            .filter(cell -> !cell.isDark() || !Character.isLetterOrDigit(character))
            .toList();
  }

  /** Has a started module show a run of codes, and learns the letters, digits and signs in it. */
  private List<RomPage> learn(int first, int last) {
    learnt = true;
    List<RomPage> pages = new ArrayList<>();
    CodePages.show(
        session,
        first,
        last - first + 1,
        (code, length) -> pages.add(new RomPage(glass, code, length, session.watch().look())));
    for (RomPage page : pages) {
      page.codes()
          .filter(code -> code != ' ' && sameInEveryTable(code))
          .forEach(
              code ->
                  own.put(
                      (char) code,
                      new Shape(
                          page.cell(page.frame().dots(), code),
                          page.cell(session.reportedDots(), code))));
    }
    return pages;
  }

  static boolean sameInEveryTable(int code) {
    return code >= FIRST && code <= LAST && VARYING.indexOf(code) < 0;
  }

  /**
   * For a run that does not judge the letters. What no font has is not learnt, and so fails later.
   */
  void learnUnjudged() {
    session.host().remark("learning the unit's own letters");
    learn(FIRST, LAST);
    own.values().removeIf(shape -> shape.lit().isDark());
    mostAlike().forEach(own::remove);
  }

  /**
   * Shows every code of the table, learns the letters, and names any glyph that is unlike the
   * golden unit's, or any font's. An operator is shown one screenful.
   */
  Optional<String> findFault() {
    if (session.eye().isPresent()) {
      String capitals =
          CAPITALS.substring(0, Math.min(CAPITALS.length(), glass.columns() * glass.lines()));
      return CodePages.findFault(
          session,
          'A',
          capitals.length(),
          (code, length) ->
              session
                  .look("")
                  .departureFrom(Text.wrapped(capitals, glass.columns()).lines(), glass.dark()));
    }
    // The first screenful must have lit dots, to show that the light has come.
    List<RomPage> pages = new ArrayList<>(learn(FIRST, 0xFF));
    pages.addAll(learn(FIRST_IN_ROM, FIRST - 1));
    return new CharacterRomCheck(session, pages).findFault().or(this::alike);
  }

  private Optional<String> alike() {
    return Optional.of(mostAlike())
        .filter(alike -> !alike.isEmpty())
        .map(
            alike ->
                "the characters "
                    + alike.stream().map(Object::toString).collect(joining(" "))
                    + " all have one shape");
  }

  /**
   * Shows a chart, on each line a hex code and the characters from that code on, and names the
   * first that is wrong.
   */
  Optional<String> findFaultIn(String chart) {
    if (session.eye().isPresent()) {
      throw NotObserved.lacking("a camera, to compare glyphs dot for dot");
    }
    return chart
        .lines()
        .filter(line -> !line.isBlank())
        .map(this::findFaultInLine)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<String> findFaultInLine(String line) {
    String[] halves = line.stripLeading().split(" ", 2);
    String characters = halves.length < 2 ? "" : halves[1];
    int first = Hex.parse(halves[0], Math.max(0, 0x100 - characters.length()));
    return CodePages.findFault(
        session,
        first,
        characters.length(),
        (code, length) ->
            new CameraLook(
                    session,
                    session.watch().look(),
                    "with the codes from " + Hex.of(code) + ", ",
                    true)
                .departureFrom(
                    Text.wrapped(
                            characters.substring(code - first, code - first + length),
                            glass.columns())
                        .lines(),
                    glass.dark()));
  }

  private List<Character> mostAlike() {
    return own.keySet().stream()
        .filter(Character::isLetterOrDigit)
        .filter(character -> requireNonNull(own.get(character)).hidden().isDark())
        .collect(Collectors.groupingBy(own::get))
        .values()
        .stream()
        .filter(group -> group.size() > MOST_ALIKE)
        .flatMap(List::stream)
        .sorted()
        .toList();
  }
}
