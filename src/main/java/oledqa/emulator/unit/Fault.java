package oledqa.emulator.unit;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.part.Profile;

/** One fault, at one place. */
public record Fault(FaultKind kind, List<String> arguments) {
  /** Reads {@code name} or {@code name:arguments}, and checks it against the part. */
  public static Fault parse(String text, Profile profile) {
    String[] halves = text.split(":", 2);
    FaultKind kind = Names.find("fault", halves[0], FaultKind.class);
    List<String> typed = halves.length < 2 ? List.of() : List.of(halves[1].split(",", -1));
    try {
      if (!FaultKind.of(profile).contains(kind)) {
        throw new InputException("this part cannot have it; choose another with --part");
      }
      if (typed.size() != kind.arguments().size()) {
        throw new InputException("write it as " + kind.usage());
      }
      List<String> accepted = new ArrayList<>();
      for (Argument argument : kind.arguments()) {
        accepted.add(argument.domain(profile).accept(argument.label(), typed.get(accepted.size())));
      }
      boolean pair = kind == FaultKind.DISTANT_COLUMNS || kind == FaultKind.DISTANT_ROWS;
      if (pair && accepted.get(0).equals(accepted.get(1))) {
        throw new InputException("a line cannot be shorted to itself; name two different lines");
      }
      return new Fault(kind, List.copyOf(accepted));
    } catch (InputException e) {
      throw e.at("fault " + Names.quote(text) + " on " + profile.part());
    }
  }

  public String text(int index) {
    return arguments.get(index);
  }

  public int whole(int index) {
    return Integer.parseInt(text(index));
  }

  public int hex(int index) {
    return HexFormat.fromHexDigits(text(index));
  }

  public double number(int index) {
    return Double.parseDouble(text(index));
  }

  @Override
  public String toString() {
    return Names.of(kind) + (arguments.isEmpty() ? "" : ":" + String.join(",", arguments));
  }
}
