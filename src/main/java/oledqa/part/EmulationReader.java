package oledqa.part;

import java.util.List;
import oledqa.input.Names;
import oledqa.input.Setting;
import oledqa.trace.Hex;

/** Reads the part of a profile that only the emulator uses. */
final class EmulationReader {
  private static final List<String> COM_PINS = List.of("02", "12", "22", "32");

  private EmulationReader() {}

  static Emulation read(Setting emulation, Chip controller, List<Rail> rails) {
    emulation.only("luminance", "x", "y", "contrastRatio", "contrastSetting", "comPins", "loads");
    Setting loads =
        emulation.get("loads").only(rails.stream().map(Rail::name).toArray(String[]::new));
    rails.forEach(rail -> loads.get(rail.name()));
    return new Emulation(
        curve(emulation.get("luminance")),
        emulation.get("x").positive(),
        emulation.get("y").positive(),
        emulation.get("contrastRatio").positive(),
        emulation
            .find("contrastSetting")
            .map(value -> value.parse(text -> Hex.parse(text, 0xFF)))
            .orElse(0x7F),
        controller.character() ? 0 : emulation.get("comPins").parse(EmulationReader::comPins),
        loads.each(EmulationReader::load));
  }

  private static int comPins(String text) {
    return Hex.parse(Names.find("COM pin setting", text, COM_PINS, setting -> setting), 0xFF);
  }

  private static Emulation.Load load(Setting load) {
    load.only("asleep", "lit", "converter");
    return new Emulation.Load(
        load.get("asleep").positive(),
        curve(load.get("lit")),
        load.find("converter").map(Setting::flag).orElse(false));
  }

  private static Curve curve(Setting curve) {
    return Curve.read(curve, Setting::positive);
  }
}
