package oledqa.steps;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import oledqa.font.FontTable;
import oledqa.part.Golden;
import oledqa.part.StartUp;
import oledqa.picture.Dot;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.trace.Hex;
import oledqa.verdict.Sighting;

/**
 * Judges every code of the start-up's font table: by what no font has, and then by the golden
 * unit's glyphs.
 */
final class CharacterRomCheck {
  private static final String MISSING = "missing-character";

  /** The capitals of any font for these cells are this tall. */
  private static final int CAPITAL_HEIGHT = 7;

  private static final int MOST_NAMED = 12;

  private final Session session;
  private final Glass glass;
  private final List<RomPage> pages;
  private final FontTable table;

  CharacterRomCheck(Session session, List<RomPage> pages) {
    this.session = session;
    this.glass = session.profile().glass();
    this.pages = pages;
    this.table =
        FontTable.named(
            session
                .host()
                .dialect()
                .fontTable(
                    session.profile().startUp(session.host().startUp().orElse(StartUp.STANDARD))));
  }

  Optional<String> findFault() {
    if (session.reportedDots().isDark()) {
      Optional<Diagnosed> absurd = blankLetters().or(this::deadLine);
      if (absurd.isPresent()) {
        throw absurd.get();
      }
    }
    Optional<IntFunction<Dots>> approved = approved();
    return pages.stream()
        .map(page -> approved.isPresent() ? compare(page, approved.get()) : compareLetters(page))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static boolean letter(int code) {
    return code < 0x80 && Character.isLetterOrDigit(code);
  }

  private RomPage pageOf(int code) {
    return pages.stream()
        .filter(page -> page.codes().anyMatch(each -> each == code))
        .findFirst()
        .orElseThrow();
  }

  private Dots shape(int code) {
    RomPage page = pageOf(code);
    return page.cell(page.frame().dots(), code);
  }

  private Optional<Diagnosed> blankLetters() {
    int[] blank =
        IntStream.range(0, 0x80).filter(code -> letter(code) && shape(code).isDark()).toArray();
    if (blank.length == 0) {
      return Optional.empty();
    }
    String named =
        Arrays.stream(blank)
            .limit(MOST_NAMED)
            .mapToObj(code -> "'" + (char) code + "'")
            .collect(joining(", "));
    RomPage page = pageOf(blank[0]);
    return missing(
        "the character ROM has "
            + (blank.length == 1 ? "a blank for " : "blanks for ")
            + named
            + (blank.length > MOST_NAMED ? " and " + (blank.length - MOST_NAMED) + " more" : ""),
        page,
        (x, y) -> Arrays.binarySearch(blank, page.codeAt(x, y)) >= 0);
  }

  /** A font may sit a row lower than others, or leave a side column free; none has a gap. */
  private Optional<Diagnosed> deadLine() {
    Dots used =
        IntStream.range(0, 0x80)
            .filter(CharacterRomCheck::letter)
            .mapToObj(this::shape)
            .reduce(Dots::or)
            .orElseThrow();
    IntPredicate darkRow = y -> Glass.cellRow(used, y) == 0;
    boolean setLower =
        IntStream.rangeClosed('A', 'Z')
                .filter(code -> Glass.cellRow(shape(code), CAPITAL_HEIGHT) != 0)
                .count()
            > 13;
    OptionalInt row = IntStream.range(setLower ? 1 : 0, CAPITAL_HEIGHT).filter(darkRow).findFirst();
    OptionalInt column =
        IntStream.range(1, Glass.CELL_WIDTH - 1)
            .filter(x -> used.crop(x, 0, 1, Glass.CELL_HEIGHT).isDark())
            .findFirst();
    if (row.isEmpty() && column.isEmpty()) {
      return Optional.empty();
    }
    return missing(
        (row.isPresent() ? "row " + row.getAsInt() : "column " + column.getAsInt())
            + " of every letter in the character ROM is dark",
        pageOf('A'),
        (x, y) ->
            row.isPresent()
                ? y % Glass.CELL_HEIGHT == row.getAsInt()
                : x % Glass.CELL_WIDTH == column.getAsInt());
  }

  private Optional<Diagnosed> missing(String words, RomPage page, Dots.Rule place) {
    session.saw(new Sighting(page.frame(), null, glass.picture(place)));
    return Optional.of(new Diagnosed(MISSING, words));
  }

  /** The golden unit's table, if it was captured whole; or else the bench's own. */
  private Optional<IntFunction<Dots>> approved() {
    Golden golden = session.profile().golden();
    if (golden == null || golden.fonts().isEmpty()) {
      return session
          .bench()
          .approvedGlyphs()
          .map(glyphs -> code -> glyphs.cell(table.character(code)));
    }
    Map<Integer, Dots> cells = golden.fonts().getOrDefault(table.name(), Map.of());
    return pages.stream().flatMapToInt(RomPage::codes).allMatch(cells::containsKey)
        ? Optional.of(code -> requireNonNull(cells.get(code)))
        : Optional.empty();
  }

  private Optional<String> compare(RomPage page, IntFunction<Dots> approved) {
    return new CameraLook(session, page.frame(), "", true)
        .compare(
            page.set(approved),
            difference -> {
              Dot dot = difference.wrong().litDots().get(0);
              int code = page.codeAt(dot.x(), dot.y());
              return code >= page.first() + page.length() || difference.seen().isDark()
                  ? difference.describe()
                  : "code "
                      + Hex.of(code)
                      + quoted(code, " (", ")")
                      + " of the character ROM "
                      + instead(code, approved)
                      + ": "
                      + difference.describe();
            });
  }

  private String instead(int code, IntFunction<Dots> approved) {
    Dots shown = shape(code);
    return shown.isDark()
        ? "is blank"
        : pages.stream()
            .flatMapToInt(RomPage::codes)
            .filter(other -> table.character(other) != ' ' && approved.apply(other).equals(shown))
            .mapToObj(other -> "shows " + quoted(other, "", ""))
            .findFirst()
            .orElse("is not the golden unit's glyph");
  }

  private String quoted(int code, String before, String after) {
    return table.character(code) == ' ' ? "" : before + "'" + table.character(code) + "'" + after;
  }

  /** With no whole table to go by, only the characters that every table has are judged. */
  private Optional<String> compareLetters(RomPage page) {
    String text =
        page.codes()
            .mapToObj(code -> "" + (Alphabet.sameInEveryTable(code) ? (char) code : Text.ANY))
            .collect(joining());
    return new CameraLook(session, page.frame(), "", true)
        .departureFrom(
            Text.wrapped(text, glass.columns()), glass.dark(), new Typesetter(session, true));
  }
}
