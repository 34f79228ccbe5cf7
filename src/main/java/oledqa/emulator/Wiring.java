package oledqa.emulator;

import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;

/** What the pins of an emulated bus are joined to. */
record Wiring(
    Profile profile, Specimen specimen, OledModule module, VirtualClock clock, Misuse misuse) {}
