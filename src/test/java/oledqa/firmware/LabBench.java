package oledqa.firmware;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import oledqa.Prerequisites;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.Photographer;
import oledqa.emulator.Studio;
import oledqa.emulator.lab.Circuit;
import oledqa.emulator.lab.Mock;
import oledqa.emulator.lab.MockRack;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;
import oledqa.picture.Frame;

/**
 * The relay jig's boot loader and firmware under simavr, with a mock E36312A, a 34465A for each
 * rail, a CA-410 and a camera, which all read the module in its socket. The instruments' delays
 * pass on the processor's clock.
 */
final class LabBench implements AutoCloseable, Feed {
  final Simulator simulator;
  final Mock supply;
  final Path file;
  private final Profile part;
  private final TakingTurns turns;
  private final MockRack rack;
  private final ServerSocket camera;

  /** Its socket is empty. With {@code slow}, the host also waits out each delay. */
  LabBench(Profile part, Path folder, boolean slow) throws IOException, InterruptedException {
    Path socat = Prerequisites.program("socat");
    this.part = part;
    simulator = Simulator.withBootLoader(part, Specimen.TYPICAL, this);
    turns = new TakingTurns(simulator, folder);
    rack = new MockRack(part, new Circuit(module(), simulator, turns::pass), slow);
    simulator.emptySocket();
    rack.circuit.emptySocket();
    simulator.fitAdaptor(Circuit.adaptorOhms(part));
    supply = rack.supply("E36312A", Map.of(0, 1, 1, 2, 2, 3));
    for (int channel = 0; channel < part.rails().size(); channel++) {
      rack.ammeter("34465A", channel);
    }
    rack.light("CA-410");

    camera = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
    Thread shutter = new Thread(this::photograph, "camera");
    shutter.setDaemon(true);
    shutter.start();
    file =
        Files.writeString(
            rack.benchFile(folder, turns.port()),
            "    camera: {command: '%s -u TCP:127.0.0.1:%d CREATE:{}', frames: 2, timeout: 12}\n"
                .formatted(socat, camera.getLocalPort()),
            StandardOpenOption.APPEND);
  }

  private EmulatedBench module() {
    return simulator.observe(module -> module);
  }

  void seat(Specimen unit) {
    simulator.seat(unit);
    rack.circuit.seat(module());
  }

  /** Each connection gets one picture. */
  private void photograph() {
    Photographer photographer = new Studio(part).photographer(0, 0);
    while (!camera.isClosed()) {
      try (Socket asked = camera.accept()) {
        Frame glass =
            simulator.observe(
                module -> new Frame(part.glass().width(), part.glass().height(), module.light()));
        ImageIO.write(photographer.shoot(glass::luminance), "bmp", asked.getOutputStream());
      } catch (IOException e) {
        // The bench is closed, or the host has given this picture up and will say so.
      }
    }
  }

  /** What the jig, the module or the instruments had to bear that they should not have. */
  List<String> misuse() {
    List<String> all = simulator.complaints();
    all.addAll(rack.misuse());
    return all;
  }

  @Override
  public double volts(int channel) {
    // The simulator asks before there is a rack.
    return rack == null ? 0 : rack.circuit.channel(channel).supplyVolts();
  }

  @Override
  public double limitMilliamps(int channel) {
    return rack == null ? 0 : 1000 * rack.circuit.channel(channel).limitAmps();
  }

  @Override
  public void relay(int channel, boolean closed) {
    rack.circuit.channel(channel).relay(closed);
  }

  @Override
  public void close() throws IOException, InterruptedException {
    try (simulator;
        turns;
        rack) {
      camera.close();
    }
  }
}
