package oledqa.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Random;
import oledqa.bench.Register;
import oledqa.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceTest {
  @Test
  void readsEveryTokenHoweverItIsSpelt() {
    assertThat(
            Trace.parse(
                "0xAE, 0c # a comment\nD:ff*96 N:3\ts r*2 01! WAIT:1.5s wait:250us reset on:vcc"))
        .hasToString("AE 0C d:FF*96 n:3 S R*2 01! wait:1500ms wait:0.25ms reset on:VCC");
  }

  @Test
  void whatItPrintsItReadsBack() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      Trace.Builder builder = new Trace.Builder();
      for (int i = random.nextInt(100); i > 0; i--) {
        Register register = Register.values()[random.nextInt(2)];
        builder.add(
            switch (random.nextInt(4)) {
              case 0 ->
                  new Token.Write(
                      register, random.nextInt(256), 1 + random.nextInt(3), random.nextBoolean());
              case 1 -> new Token.Nibble(random.nextInt(16));
              case 2 -> new Token.Read(register, 1 + random.nextInt(3));
              default -> new Token.Wait(Duration.ofNanos(random.nextInt(Integer.MAX_VALUE)));
            });
      }
      Trace trace = builder.build();
      assertThat(Trace.parse(trace.toString())).isEqualTo(trace);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "3G, is not a trace token",
    "d:123, is not a trace token",
    "wait:10, is not a trace token",
    "38*0, at least 1",
    "d:FF*999999999, exceeds the limit",
    "wait:999999999s, one hour"
  })
  void aBadTokenIsRefusedWithItsLine(String token, String cause) {
    assertThatThrownBy(() -> Trace.parse("38\n" + token, "t.txt"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("t.txt:2: ")
        .hasMessageContaining(cause);
  }
}
