package oledqa.input;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A message that may end in a remedy, whose words are left to the door that shows it. Internal.
 *
 * @param lead all that comes before the remedy, with its punctuation
 */
public record Advice(String lead, @Nullable Remedy remedy) {
  /** A message that is the same at every door. */
  public static Advice plain(String message) {
    return new Advice(message, null);
  }

  /** The same, with the file or place that it concerns in front. */
  public Advice at(Object place) {
    return new Advice(place + ": " + lead, remedy);
  }

  public String words(Function<Remedy, String> door) {
    return remedy == null ? lead : lead + door.apply(remedy);
  }

  /** As the command line and the records have it. */
  public String onCommandLine() {
    return words(Remedy::onCommandLine);
  }
}
