package oledqa.sampling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import oledqa.Prerequisites;
import oledqa.input.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every cell, against tables that were cross-checked between other people's transcriptions. */
class TablesTest {
  private static List<String[]> shared(String name) {
    return TextFiles.read(Prerequisites.shared("facts/sampling/" + name))
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  private static String describe(Severity severity, char letter, Aql aql) {
    Plan plan = severity.plan(letter, aql, 1_000_000);
    return "%s %c %s %d %d %d %c"
        .formatted(severity, letter, aql, plan.n(), plan.ac(), plan.re(), plan.planLetter());
  }

  @Test
  void allPlansMatchTheSharedTable() {
    List<String[]> rows = shared("single-plans.csv");
    assertThat(rows).hasSize(1248);
    for (String[] row : rows) {
      assertThat(describe(Severity.parse(row[0]), row[1].charAt(0), Aql.parse(row[2])))
          .isEqualTo(String.join(" ", row[0], row[1], row[2], row[3], row[4], row[5], row[7]));
    }
  }

  /**
   * The same comparison for a checkout that lacks the shared table: this is that table's digest.
   */
  @Test
  void allPlansHaveTheSharedTablesDigest() throws Exception {
    SortedSet<String> lines = new TreeSet<>();
    for (Severity severity : Severity.values()) {
      "ABCDEFGHJKLMNPQR"
          .chars()
          .forEach(
              letter -> Aql.ALL.forEach(aql -> lines.add(describe(severity, (char) letter, aql))));
    }
    byte[] digest =
        MessageDigest.getInstance("SHA-256").digest(String.join("\n", lines).getBytes(UTF_8));
    assertThat(HexFormat.of().formatHex(digest))
        .isEqualTo("44e1f6ee4dcb7697ce4dfcc5740361b1b0bccf2d0d7bffa1448c2fe3fc527418");
  }

  @Test
  void codeLettersMatchAtBothEndsOfEachRange() {
    List<String[]> rows = shared("code-letters.csv");
    assertThat(rows).hasSize(105);
    for (String[] row : rows) {
      for (String size : List.of(row[0], row[1].isEmpty() ? "9000000000" : row[1])) {
        assertThat("" + Level.parse(row[2]).letter(Long.parseLong(size)))
            .as("%s at %s", size, row[2])
            .isEqualTo(row[3]);
      }
    }
  }

  @Test
  void limitNumbersMatchAtBothEndsOfEachRange() {
    List<String[]> rows =
        shared("limit-numbers.csv").stream()
            .filter(row -> !row[3].equals("not_tabulated"))
            .toList();
    assertThat(rows).hasSizeGreaterThan(240);
    for (String[] row : rows) {
      for (String units : List.of(row[0], row[1].isEmpty() ? "900000" : row[1])) {
        assertThat(Switching.limitNumber(Aql.parse(row[2]), Long.parseLong(units)))
            .isEqualTo(
                row[4].isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(row[4])));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "80, 3, 0.10, 8.160",
    "500, 14, 0.10, 4.001",
    "68, 2, 0.95, 1.213",
    "68, 2, 0.05, 8.970"
  })
  void riskPointsAreThosePublished(int n, int ac, double chance, double quality) {
    assertThat(
            new Plan(Aql.parse("1.5"), Severity.NORMAL, 100_000, 'J', 'J', n, ac, ac + 1)
                .qualityAcceptedAt(chance))
        .isCloseTo(quality, within(0.001));
  }

  @Test
  void defectsPerHundredUnitsArePoisson() {
    // The mean at which 1 or fewer has a chance of 10 % is 3.89.
    assertThat(Severity.NORMAL.plan('A', Aql.parse("25"), 8).qualityAcceptedAt(0.10))
        .isCloseTo(100 * 3.890 / 2, within(0.1));
  }
}
