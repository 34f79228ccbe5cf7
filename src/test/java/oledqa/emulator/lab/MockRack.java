package oledqa.emulator.lab;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import oledqa.part.Profile;

/** Mocks on free loopback ports, wired into a circuit, and a bench file that names them. */
public class MockRack implements AutoCloseable {
  public static final String SERIAL = "MOCK0001";

  private static final String DATES = "calibrated: 2020-01-01, due: 2999-01-01";

  public final Circuit circuit;
  private final Profile part;
  private final Lab lab;
  private final Map<Mock, Integer> ports = new LinkedHashMap<>();
  private final Map<String, List<String>> entries = new LinkedHashMap<>();

  /** With {@code slow}, the instruments' delays take real time too. */
  public MockRack(Profile part, Circuit circuit, boolean slow) {
    this.part = part;
    this.circuit = circuit;
    lab = new Lab(circuit, slow);
  }

  /** A supply, with its output for each of the jig's channels. */
  public Mock supply(String model, Map<Integer, Integer> outputs) {
    Mock supply = listening(model);
    outputs.forEach((channel, output) -> lab.feed(channel, supply, output));
    return enter(
        "supply", supply, "outputs: " + new TreeMap<>(outputs).toString().replace("=", ": "));
  }

  /** A multimeter in series with a channel. */
  public Mock ammeter(String model, int channel) {
    Mock meter = listening(model);
    lab.measure(channel, meter, true);
    return enter(
        "current", meter, "channel: " + channel + ", percent: 0.1, floor: 0.0001, " + DATES);
  }

  /** A multimeter across a channel. */
  public Mock voltmeter(String model, int channel) {
    Mock meter = listening(model);
    lab.measure(channel, meter, false);
    return enter(
        "voltage", meter, "channel: " + channel + ", percent: 0.1, floor: 0.001, " + DATES);
  }

  /** Names a supply under {@code current} or {@code voltage} too, with a floor in mA or V. */
  public void readsBack(String key, Mock supply, double floor) {
    enter(key, supply, Mock.format("percent: 0.25, floor: %f, %s", floor, DATES));
  }

  public Mock light(String model) {
    return enter(
        "light",
        listening(model),
        Mock.format(
            "percent: 2, floor: 0.001, %s%s, luminancePerLux: {%s: 1}",
            model.equals("CA-410") ? "colour: 0.003, " : "", DATES, part.part()));
  }

  /** A mock that is served, but neither wired nor named in the bench file. */
  public Mock listening(String model) {
    Mock mock = lab.add(model);
    ports.put(mock, lab.listen(mock, "127.0.0.1", 0));
    return mock;
  }

  private Mock enter(String key, Mock mock, String rest) {
    String serial = mock.model.equals("LS-100") ? "" : "serial: " + SERIAL + ", ";
    entries
        .computeIfAbsent(key, first -> new ArrayList<>())
        .add("{model: \"%s\", at: \"%s\", %s%s}".formatted(mock.model, at(mock), serial, rest));
    return mock;
  }

  public int port(Mock mock) {
    return ports.get(mock);
  }

  public String at(Mock mock) {
    return "tcp://127.0.0.1:" + port(mock);
  }

  /** Every mock so far, in order. */
  public List<Mock> mocks() {
    return List.copyOf(ports.keySet());
  }

  /** What was done that could harm a module or spoil its test. */
  public List<String> misuse() {
    return circuit.misuse();
  }

  /** Writes a bench file for the mocks so far, and a jig named {@code one} on this port. */
  public Path benchFile(Path folder, String jigPort) throws IOException {
    return Files.writeString(
        folder.resolve("bench.yaml"),
        "name: mocks\njigs:\n  one:\n    port: %s\n    supplyTolerance: 0.03\n".formatted(jigPort)
            + entries.entrySet().stream()
                .map(
                    entry ->
                        "    %s: %s\n"
                            .formatted(
                                entry.getKey(),
                                entry.getValue().size() == 1
                                    ? entry.getValue().get(0)
                                    : entry.getValue()))
                .collect(joining()));
  }

  @Override
  public void close() {
    lab.close();
  }
}
