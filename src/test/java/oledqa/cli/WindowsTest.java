package oledqa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The handling of text that does not itself call Windows. */
class WindowsTest {
  private static final String TEXT = "±5 µA, cd/m², 47 kΩ, ▀▄█, Łódź, 深圳, 𠮷";

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 100_000})
  void aConsoleGetsWholeLettersHoweverTheBytesAreCut(int piece) throws IOException {
    StringBuilder shown = new StringBuilder();
    byte[] bytes = TEXT.repeat(300).getBytes(UTF_8);
    try (OutputStream out = new Decoding(shown::append)) {
      for (int at = 0; at < bytes.length; at += piece) {
        out.write(bytes, at, Math.min(piece, bytes.length - at));
      }
    }
    assertThat(shown).hasToString(TEXT.repeat(300));
  }

  @Test
  void jsonInAsciiMeansTheSame() throws IOException {
    String ascii = Console.inAscii("{\"note\": \"\\\\" + TEXT + "\"}");
    assertThat(ascii).isASCII();
    assertThat(new ObjectMapper().readTree(ascii).get("note").asText()).isEqualTo("\\" + TEXT);
  }

  @Test
  void lettersThatJavaTookForWildcardsComeBack() {
    String[] given = {"--supplier", "ab", "cd", "--note", "-jar"};
    assertThat(
            Windows.asTyped(
                given,
                List.of("java", "-Xmx2g", "-jar", "o.jar", "--supplier", "深圳", "--note", "-jar")))
        .containsExactly("--supplier", "深圳", "--note", "-jar");
    assertThat(Windows.asTyped(given, List.of("java", "-cp", "o.jar", "oledqa.cli.Main", "Ω")))
        .containsExactly("Ω");
  }

  @Test
  void otherwiseJavasArgumentsStand() {
    String[] given = {"photo", "one.jpg"};
    assertThat(Windows.asTyped(given, List.of("java", "-jar", "Ω.jar", "photo", "*.jpg")))
        .isSameAs(given);
    assertThat(Windows.asTyped(given, List.of("java", "@Ω.txt"))).isSameAs(given);
  }
}
