package oledqa.lot;

import java.time.Instant;
import java.util.Optional;

/**
 * One line of the journal.
 *
 * @param number rises through the whole journal
 * @param lot the lot's id; empty for an event that belongs to none
 * @param by who answers for it
 */
public record Entry<E extends Event>(long number, String lot, Instant at, String by, E event) {
  /** This entry, if its event is of that kind. */
  public <K extends Event> Optional<Entry<K>> as(Class<K> kind) {
    return kind.isInstance(event)
        ? Optional.of(new Entry<>(number, lot, at, by, kind.cast(event)))
        : Optional.empty();
  }
}
