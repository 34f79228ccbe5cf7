package oledqa.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.Supplier;

/** The assertion for an observation that looks for one kind of fault, and names it. */
final class Faults {
  private Faults() {}

  static void assertNone(Optional<String> fault) {
    assertThat(fault).withFailMessage(fault::orElseThrow).isEmpty();
  }

  /** A fault, if there is one. */
  static Optional<String> when(boolean faulty, Supplier<String> words) {
    return faulty ? Optional.of(words.get()) : Optional.empty();
  }
}
