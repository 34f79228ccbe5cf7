package oledqa.font;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlyphsTest {
  private static final Glyphs GLYPHS = Glyphs.drawings();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ws0010-ft00",
        "ws0010-ft01",
        "ws0010-ft10",
        "ws0010-ft11",
        "us2066-rom-a",
        "us2066-rom-b",
        "us2066-rom-c"
      })
  void everyNamedCharacterIsDrawn(String name) {
    for (int code = 0; code < 256; code++) {
      char character = FontTable.named(name).character(code);
      assertThat(GLYPHS.cell(character).isDark()).as("code %02X", code).isEqualTo(character == ' ');
    }
  }

  @Test
  void lettersAndDigitsAreFarEnoughApartToBeToldApart() {
    List<Character> plain =
        GLYPHS.shapes().keySet().stream()
            .filter(c -> c < 128 && Character.isLetterOrDigit(c))
            .toList();
    assertThat(plain).hasSize(62);
    for (char one : plain) {
      assertThat(plain)
          .filteredOn(other -> GLYPHS.distance(GLYPHS.cell(one), other) < 4)
          .containsExactly(one);
    }
  }
}
