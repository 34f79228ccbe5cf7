package oledqa.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadlineTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          row 3 stays dark | Row 3 stays dark | ``
          row 3 stays dark; reseat it; try again | Row 3 stays dark | Reseat it; try again
          no response: the controller is dead | No response: the controller is dead | ``
          VCC is 9.5 V (house; firm). Return it | VCC is 9.5 V (house; firm) | Return it
          the glass shows "a; b. (" here; look | The glass shows "a; b. (" here | Look
          own.feature:3: no such step | own.feature:3: no such step | ``
          tAS is too short. | tAS is too short | ``
          `` | No reason was given | ``
          """)
  void itIsTheFirstStatementAsASentence(String message, String text, String rest) {
    assertThat(Headline.of(message)).isEqualTo(new Headline(text, rest));
  }

  @Test
  void aLongStatementEndsWhereItsDetailBegins() {
    String detail = "it went wrong in one way, and then in another, ".repeat(3) + "twice";
    assertThat(Headline.of("a write to the display was lost: " + detail))
        .isEqualTo(new Headline("A write to the display was lost", "I" + detail.substring(1)));
    assertThat(Headline.of("columns 1, 2, 3 and 4 stay dark, " + "as before ".repeat(9)).text())
        .isEqualTo("Columns 1, 2, 3 and 4 stay dark");
  }

  @Test
  void aLongStatementWithNoPauseIsCutBetweenWordsOrCharacters() {
    Headline words = Headline.of("word ".repeat(30));
    assertThat(words.text()).isEqualTo("Word" + " word".repeat(19) + "…");
    assertThat(words.rest()).isEqualTo("…word" + " word".repeat(9));
    assertThat(Headline.of("a" + "😀".repeat(80)).text()).isEqualTo("a" + "😀".repeat(49) + "…");
  }

  @Test
  void aPlaceInAFileIsNoHeadline() {
    String lead = "/a/rather/long/folder/own.feature:4: '3G' is not a token";
    assertThat(Headline.of(lead + ", such as one of these" + " many".repeat(9)).text())
        .isEqualTo(lead);
  }

  @Test
  void aPassOrAGapHasNone() {
    assertThat(Headline.of(Outcome.PASS, "as on the golden unit")).isEmpty();
    assertThat(Headline.of(Outcome.NOT_CHECKED, "no meter")).isEmpty();
  }
}
