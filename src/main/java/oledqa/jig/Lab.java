package oledqa.jig;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import oledqa.instrument.Placed;
import oledqa.instrument.Slot;
import oledqa.part.Rail;

/**
 * What a bench file puts around one jig. Internal.
 *
 * @param placed the instruments that take the place of the jig's own, with supplies first
 * @param meters how far each of those can be trusted, by job and channel
 * @param adaptors the identifying resistor of each part, in ohms
 * @param ports every serial port that the bench file names
 */
public record Lab(
    List<Placed> placed,
    Map<Slot, Map<Integer, Meter>> meters,
    Adaptors adaptors,
    List<String> ports) {
  static Lab none() {
    return new Lab(List.of(), Map.of(), Adaptors.with(null), List.of());
  }

  /** Light is filed under the logic rail. */
  Optional<Placed> serving(Slot slot, Rail.Role rail) {
    return placed.stream()
        .filter(each -> each.channels(slot).containsKey(rail.channel()))
        .findFirst();
  }

  Optional<Meter> meter(Slot slot, Rail.Role rail) {
    return Optional.ofNullable(meters.getOrDefault(slot, Map.of()).get(rail.channel()));
  }

  Lab withPorts(List<String> all) {
    return new Lab(placed, meters, adaptors, all);
  }
}
