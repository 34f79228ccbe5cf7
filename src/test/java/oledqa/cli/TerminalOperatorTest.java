package oledqa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import oledqa.bench.BenchFault;
import oledqa.bench.Prompt;
import oledqa.picture.Dots;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Keys at the terminal. */
class TerminalOperatorTest {
  private static final Duration LONG = Duration.ofSeconds(10);

  private final PipedOutputStream keyboard = new PipedOutputStream();
  private final List<String> said = new ArrayList<>();
  private final TerminalOperator operator;

  TerminalOperatorTest() throws IOException {
    operator =
        new TerminalOperator(
            "QA-7",
            new DumbTerminal(new PipedInputStream(keyboard), new ByteArrayOutputStream()),
            said::add);
  }

  @AfterEach
  void close() {
    operator.close();
  }

  private void ask(Prompt.Kind kind, String keys) throws IOException {
    operator.show(
        new Prompt(
            kind,
            "Is it?",
            List.of(new Prompt.Picture("a corner", Dots.parse(List.of("##.", "#.#")))),
            List.of(new Prompt.Choice("Y", "Yes"))));
    keyboard.write(keys.getBytes(UTF_8));
    keyboard.flush();
  }

  @Test
  void oneKeyAnswersAndThePictureIsDrawn() throws IOException {
    ask(Prompt.Kind.QUESTION, "y");

    assertThat(operator.answer(LONG)).contains("Y");
    assertThat(said).contains("a corner", "│█▀▄│", "Is it?\n[Y] Yes  [Q] Give up");
  }

  @Test
  void aScannedBarcodeAnswersNothing() throws IOException {
    ask(Prompt.Kind.QUESTION, "Y1234Q\r");

    assertThat(operator.answer(LONG)).isEmpty();
  }

  @Test
  void aReadingCanBeCorrectedBeforeEnter() throws IOException {
    ask(Prompt.Kind.READING, "13\u007f2.5\r");

    assertThat(Stream.generate(() -> operator.answer(LONG)).limit(7).flatMap(Optional::stream))
        .containsExactly("12.5");
  }

  @Test
  void givingUpIsTheBenchsFaultAndNotTheUnits() throws IOException {
    ask(Prompt.Kind.QUESTION, "q");

    assertThatThrownBy(() -> operator.answer(LONG)).isInstanceOf(BenchFault.class);
  }
}
