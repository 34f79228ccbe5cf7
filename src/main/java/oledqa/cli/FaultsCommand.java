package oledqa.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import oledqa.desk.Published;
import oledqa.emulator.unit.Domain;
import oledqa.emulator.unit.FaultKind;
import oledqa.emulator.unit.Variant;
import oledqa.input.Names;
import oledqa.part.Profile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code oledqa faults}. */
@Command(
    name = "faults",
    description = "List the faults and controller variants that the emulator can give a part.")
final class FaultsCommand implements Runnable {
  @Mixin private PartOption named = new PartOption();

  @Mixin private CatalogueOptions profiles = new CatalogueOptions();
  @Mixin private Console console = new Console();

  private record Entry(String name, String description, String arguments) implements Published {
    List<String> row() {
      return List.of(name, description + (arguments.isEmpty() ? "" : " (" + arguments + ")"));
    }
  }

  private record Listing(String part, List<Entry> faults, List<Entry> variants)
      implements Published {}

  @Override
  public void run() {
    Profile part = named.in(profiles.catalogue());
    List<Entry> faults =
        FaultKind.of(part).stream()
            .map(kind -> new Entry(kind.usage(), kind.description(), ranges(kind, part)))
            .toList();
    List<Entry> variants =
        Variant.of(part).stream()
            .map(variant -> new Entry(Names.of(variant), variant.description(), ""))
            .toList();
    if (console.json()) {
      console.printAsJson(new Listing(part.part(), faults, variants));
      return;
    }
    console.say("Faults, for --fault. X and Y count from 0 at the top left.");
    console.table("  ", faults.stream().map(Entry::row).toList());
    console.say("\nVariants of a good controller, for --variant.");
    console.table("  ", variants.stream().map(Entry::row).toList());
  }

  private static String ranges(FaultKind kind, Profile part) {
    return kind.arguments().stream()
        .filter(argument -> argument.domain(part) instanceof Domain.Choice)
        .map(argument -> argument.label() + ": " + argument.domain(part))
        .collect(joining("; "));
  }
}
