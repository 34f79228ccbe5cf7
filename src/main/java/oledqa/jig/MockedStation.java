package oledqa.jig;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import oledqa.emulator.lab.Lab;
import oledqa.emulator.lab.Mock;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.instrument.Placed;
import oledqa.instrument.Slot;

/**
 * The instruments that a bench file gives one jig, to be served as mocks. Internal.
 *
 * @param farEnds for each serial port that the file names, the port at the other end of its cable
 * @param slow whether their delays take real time
 */
public record MockedStation(Station station, Map<String, String> farEnds, boolean slow) {
  private static final String TCP = "tcp://";
  private static final int READ_MILLIS = 100;

  public MockedStation {
    List<String> ports =
        station.outboard().stream().filter(Placed::onSerialPort).map(Placed::at).toList();
    for (String named : farEnds.keySet()) {
      if (!ports.contains(named)) {
        throw Names.unknown("instrument's serial port", named, ports).at("--far-end");
      }
    }
  }

  /** Whether a mock feeds the rails, so that the jig is a relay jig. */
  public boolean hasSupply() {
    return station.outboard().stream().anyMatch(each -> !each.channels(Slot.SUPPLY).isEmpty());
  }

  /** Starts them, and returns a line about each. */
  public List<String> start(Lab lab) {
    List<String> lines = new ArrayList<>();
    for (Placed placed : station.outboard()) {
      if (!Lab.models().contains(placed.model().name())) {
        lines.add(placed.name() + " is not served, as there is no mock of that model");
        continue;
      }
      try {
        serve(lab, placed);
      } catch (InputException e) {
        throw e.at(placed.name());
      }
      lines.add("Serving a mock " + placed.name());
    }
    return lines;
  }

  private void serve(Lab lab, Placed placed) {
    Mock mock = lab.add(placed.model().name());
    if (placed.serial() != null) {
      mock.serial(placed.serial());
    }
    placed.channels(Slot.SUPPLY).forEach((channel, output) -> lab.feed(channel, mock, output));
    placed.channels(Slot.VOLTAGE).keySet().forEach(channel -> lab.measure(channel, mock, false));
    placed.channels(Slot.CURRENT).keySet().forEach(channel -> lab.measure(channel, mock, true));
    String at = placed.at();
    if (at.startsWith(TCP)) {
      int colon = at.lastIndexOf(':');
      lab.listen(
          mock, at.substring(TCP.length(), colon), Integer.parseInt(at.substring(colon + 1)));
      return;
    }
    String farEnd = farEnds.get(at);
    if (farEnd == null) {
      throw new InputException(
          "the host opens that port, so its mock needs the other end of the cable; give --far-end "
              + at
              + "=PORT");
    }
    lab.serve(mock, wire(open(farEnd, mock.link())));
  }

  private static SerialPort open(String name, Mock.Link link) {
    SerialPorts.load();
    SerialPort port;
    try {
      File file = new File(name);
      port = SerialPort.getCommPort(file.exists() ? file.getCanonicalPath() : name);
    } catch (SerialPortInvalidPortException | IOException e) {
      throw new InputException(name + ": there is no such port", e);
    }
    port.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, READ_MILLIS, 0);
    if (!port.openPort(0)) {
      throw new InputException(
          name + ": the port is busy, or cannot be opened (error " + port.getLastErrorCode() + ")");
    }
    // A pseudo-terminal refuses parity, and carries the same characters without it.
    port.setComPortParameters(
        link.baud() == 0 ? 9600 : link.baud(),
        link.sevenBits() ? 7 : 8,
        link.sevenBits() ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT,
        link.sevenBits() ? SerialPort.EVEN_PARITY : SerialPort.NO_PARITY);
    return port;
  }

  private static Lab.Wire wire(SerialPort port) {
    return new Lab.Wire() {
      @Override
      public int read(byte[] into) {
        return port.readBytes(into, into.length);
      }

      @Override
      public void write(byte[] bytes) {
        port.writeBytes(bytes, bytes.length);
      }

      @Override
      public void close() {
        port.closePort();
      }
    };
  }
}
