package oledqa.bench;

import java.time.Duration;
import java.util.Optional;

/** A person at the bench, who can be shown a prompt and may answer it. */
public interface Operator {

  /** Who it is, for the record. */
  String name();

  /** Puts a prompt in front of them. It replaces the one before, and any answer not yet taken. */
  void show(Prompt prompt);

  /**
   * Their answer to the prompt on show, if it comes within this much real time: the key of one of
   * its choices, or the line that they typed.
   *
   * @throws BenchFault if they have given up, or can no longer be reached
   */
  Optional<String> answer(Duration patience);

  /** The glass has moved on to another of the prompt's pictures. */
  default void glassChanged() {}

  /** Takes the prompt away. */
  void clear();
}
