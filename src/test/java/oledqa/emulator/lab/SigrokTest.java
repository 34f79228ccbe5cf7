package oledqa.emulator.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import oledqa.Prerequisites;
import oledqa.Runs;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A client that others wrote for the real instruments drives the two mocks that it knows. */
class SigrokTest {
  private static final Profile PART = Runs.PARTS.find(Runs.WEH);

  private final EmulatedBench module = new EmulatedBench(PART, Specimen.TYPICAL);
  private final MockRack rack = new MockRack(PART, new Circuit(module), false);

  /** Without {@code conn=}, it would search for devices. */
  private String sigrok(Mock mock, String arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Prerequisites.program("sigrok-cli").toString());
    command.add("-d");
    command.add(
        (mock.outputs.isEmpty() ? "scpi-dmm" : "scpi-pps")
            + ":conn=tcp-raw/127.0.0.1/"
            + rack.port(mock));
    command.addAll(List.of(arguments.split(" ")));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    return said;
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void itPowersTheModuleAndReadsItsCurrent() throws Exception {
    try (rack) {
      Mock supply = rack.supply("DP832", Map.of(0, 2));
      Mock meter = rack.ammeter("34465A", 0);
      rack.circuit.channel(0).relay(true);

      assertThat(sigrok(supply, "--scan")).contains("Rigol DP832", MockRack.SERIAL);
      for (String setting :
          List.of(
              "voltage_target=5",
              "current_limit=0.15",
              "ovp_threshold=5.2",
              "ovp_enabled=on",
              "enabled=on")) {
        sigrok(supply, "-g 2 --config " + setting + " --set");
      }
      assertThat(sigrok(supply, "-g 2 --get regulation")).contains("CV");
      assertThat(supply.outputsOn()).containsExactly(2);
      assertThat(sigrok(supply, "--samples 1")).containsPattern("V2: 5\\.0+ V");

      try (Client panel = new Client(rack, meter)) {
        panel.set("CONF:CURR:DC 0.01");
      }
      assertThat(sigrok(meter, "--samples 2")).containsPattern("P1: 1\\.\\d+ mA");

      sigrok(supply, "-g 2 --config voltage_target=5.25 --set");
      assertThat(sigrok(supply, "-g 2 --get ovp_active")).contains("true");
      for (Mock mock : rack.mocks()) {
        try (Client client = new Client(rack, mock)) {
          if (mock.equals(meter)) {
            // It sends one MEAS with no question mark, which is not in the meter's manual.
            assertThat(client.ask("SYST:ERR?")).startsWith("-113");
          }
          assertThat(client.ask("SYST:ERR?")).as("%s", mock.heard()).contains("No error");
        }
      }
    }
  }
}
