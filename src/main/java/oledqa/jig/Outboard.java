package oledqa.jig;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.input.Setting;

/** An instrument that a bench file puts in place of one of the jig's own, not yet opened. */
record Outboard(Slot slot, Model<?> model, Supplier<? extends Instrument> opener) {
  /** Those that one jig's entry names. */
  static List<Outboard> read(Setting jig, List<Model<?>> models) {
    List<Outboard> named = new ArrayList<>();
    for (Slot slot : Slot.values()) {
      // A meter's entry may only describe the jig's own. A supply's has no other use.
      jig.find(Names.of(slot))
          .filter(
              entry ->
                  slot == Slot.SUPPLY || entry.find("model").or(() -> entry.find("at")).isPresent())
          .ifPresent(entry -> named.add(read(slot, entry, models)));
    }
    return List.copyOf(named);
  }

  private static Outboard read(Slot slot, Setting entry, List<Model<?>> models) {
    List<Model<?>> fit = models.stream().filter(slot::takes).toList();
    Model<?> model = entry.get("model").parse(name -> find(slot, name, fit));
    return new Outboard(slot, model, model.reader().read(entry.get("at").text(), entry));
  }

  private static Model<?> find(Slot slot, String name, List<Model<?>> fit) {
    if (fit.isEmpty()) {
      throw new InputException(
          "unknown model "
              + Names.quote(name)
              + "; this version knows none for '"
              + Names.of(slot)
              + "', and can use only the jig's own");
    }
    return Names.find("model", name, fit, Model::name);
  }

  /** The keys that these add to a slot's entry. */
  static Stream<String> keys(List<Outboard> all, Slot slot) {
    return all.stream()
        .filter(each -> each.slot == slot)
        .flatMap(each -> Stream.concat(Stream.of("model", "at"), each.model.keys().stream()));
  }
}
