package oledqa.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneOffset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The frame decoder, sessions and interpreter, compiled for this machine with sanitizers. */
class CoreTest {
  private static final boolean NIGHTLY = Boolean.getBoolean("oledqa.nightly");

  @ParameterizedTest
  @CsvSource({
    "any_content_survives_framing_after_any_noise, 2000",
    "a_damaged_frame_is_never_run, 2000",
    "a_batch_runs_once_whatever_comes_between_its_repeats, 2000",
    "a_repeat_sent_during_a_batch_gets_no_reply, 200",
    "a_batch_stops_at_an_operation_that_is_cut_short, 2000",
    "a_result_is_refused_only_if_it_would_not_fit, 1000",
    "only_a_sound_frame_puts_off_the_shut_down, 1000",
    "fuzz, 100000",
  })
  void holds(String property, int usualCases) {
    // Each night tries new cases; a failure prints its seed.
    long seed =
        Long.getLong("oledqa.seed", NIGHTLY ? LocalDate.now(ZoneOffset.UTC).toEpochDay() : 1);
    int cases = NIGHTLY ? 20 * usualCases : usualCases;

    assertThat(Programs.run(Programs.fuzzer(), property, seed, cases))
        .isEqualTo(new Programs.Result(0, cases + " cases passed\n"));
  }
}
