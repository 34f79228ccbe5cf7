package oledqa.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import oledqa.input.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TagsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "@jira-QA-17",
        "@jira:QA-17",
        "@smoke",
        "@date",
        "@upcoming",
        "@deferred",
        "@for-review",
        "@os:linux",
        "@defect",
        "@allure.label.owner:qa"
      })
  void aTeamsOwnTagIsKept(String tag) {
    assertThat(new Tags(List.of("@id:A", tag)).plain()).containsExactly(tag.substring(1));
  }

  @ParameterizedTest
  @CsvSource({
    "@Disputed, @disputed",
    "@INCOMING, @incoming",
    "@incomming, @incoming",
    "@infered, @inferred",
    "@gaet, @gate",
    "@gated, @gate",
    "@fro:ws0010, @for:ws0010",
    "@secton:pins, @section:pins",
    "@aql=minor, @aql:minor",
    "@incoming:yes, @incoming",
    "@id, @id:..."
  })
  void aNearMissOfOursIsRefused(String tag, String meant) {
    assertThatThrownBy(() -> new Tags(List.of(tag)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("did you mean '" + meant + "'");
  }
}
