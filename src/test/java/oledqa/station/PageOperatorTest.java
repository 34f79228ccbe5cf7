package oledqa.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import oledqa.bench.BenchFault;
import oledqa.bench.Prompt;
import oledqa.picture.Glass;
import org.junit.jupiter.api.Test;

class PageOperatorTest {
  private static final Prompt QUESTION =
      new Prompt(Prompt.Kind.QUESTION, "Lit?", List.of(), List.of(new Prompt.Choice("Y", "Yes")));

  private final PageOperator operator =
      new PageOperator("QA-7", new Glass(96, 16, false, "white"), () -> {}, new Changes());

  private String ask() {
    operator.show(QUESTION);
    return operator.view().id();
  }

  @Test
  void anAnswerCountsOnceAndOnlyForThePromptThatWasSeen() {
    String first = ask();
    operator.give(first, "y");
    String second = ask();
    operator.give(first, "y");
    assertThat(operator.answer(Duration.ZERO)).isEmpty();
    operator.give(second, "y");
    assertThat(operator.answer(Duration.ZERO)).contains("Y");
    assertThat(operator.answer(Duration.ZERO)).isEmpty();
  }

  @Test
  void stoppingTheTestEndsTheWait() {
    ask();
    new Thread(operator::leave).start();
    assertThatThrownBy(() -> operator.answer(Duration.ofSeconds(30)))
        .isInstanceOf(BenchFault.class);
  }
}
