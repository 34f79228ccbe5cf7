package oledqa.jig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import oledqa.jig.SerialPorts.Port;
import org.junit.jupiter.api.Test;

/** Ports as the library gives them on each system. */
class SerialPortsTest {
  private static Port port(String path, String serial) {
    return new Port(path, "", serial, true);
  }

  @Test
  void onWindowsAPortHasItsNameFromDeviceManager() {
    List<Port> ports =
        SerialPorts.asPeopleKnowThem(
            List.of(
                port("\\\\.\\COM10", "A1"), port("\\\\.\\COM9", "B2"), port("\\\\.\\CNCA0", "")));
    assertThat(ports).extracting(Port::port).containsExactly("COM9", "COM10", "\\\\.\\CNCA0");
    assertThat(SerialPorts.resolve("usb:a1", () -> ports)).isEqualTo("COM10");
  }

  @Test
  void onMacOsTwoDevicesAreTwoPorts() {
    List<Port> ports =
        SerialPorts.asPeopleKnowThem(
            List.of(
                port("/dev/tty.usbmodem101", "A1"),
                port("/dev/cu.usbmodem1101", "B2"),
                port("/dev/tty.usbmodem1101", "B2"),
                port("/dev/cu.usbmodem101", "A1")));
    assertThat(ports)
        .extracting(Port::port)
        .containsExactly("/dev/cu.usbmodem101", "/dev/cu.usbmodem1101");
    assertThat(SerialPorts.resolve("usb:B2", () -> ports)).isEqualTo("/dev/cu.usbmodem1101");
  }

  @Test
  void aDeviceWithNoSerialNumberIsNotOfferedByOne() {
    List<Port> ports = SerialPorts.asPeopleKnowThem(List.of(port("/dev/ttyUSB0", "Unknown")));
    assertThat(ports).extracting(Port::usbSerial).containsExactly("");
    assertThatThrownBy(() -> SerialPorts.resolve("usb:Unknown", () -> ports))
        .hasMessageContaining("no port has");
  }
}
