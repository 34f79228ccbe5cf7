package oledqa.instrument;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;

/** An instrument's serial port. */
final class SerialLink implements Link {
  private static final int READ_MILLIS = 50;
  private static final String GONE = "the port has gone; check its cable";

  private final SerialPort port;

  SerialLink(String name, Manner manner) throws IOException {
    String missing = "there is no such port; check its cable, and see 'oledqa jig list'";
    try {
      File file = new File(name);
      port =
          SerialPort.getCommPort(
              File.separatorChar == '/' && file.exists() ? file.getCanonicalPath() : name);
    } catch (SerialPortInvalidPortException e) {
      throw new IOException(missing, e);
    }
    boolean sevenEven = manner.framing().equals("7E2");
    // A pseudo-terminal, as for training, carries whole bytes and refuses any other framing.
    if (sevenEven && !port.getSystemPortPath().startsWith("/dev/pts/")) {
      port.setComPortParameters(manner.baud(), 7, SerialPort.TWO_STOP_BITS, SerialPort.EVEN_PARITY);
    } else {
      port.setComPortParameters(manner.baud(), 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    }
    port.setFlowControl(
        manner.handshake()
            ? SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED
            : SerialPort.FLOW_CONTROL_DISABLED);
    // A write does not wait, since a meter that is switched off never raises CTS.
    port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_MILLIS, READ_MILLIS);
    if (!port.openPort(0)) {
      throw new IOException(
          "its port cannot be opened (error "
              + port.getLastErrorCode()
              + "); check its cable, that no other program has it, and that you may use it");
    }
  }

  @Override
  public int read() throws IOException {
    byte[] next = new byte[1];
    int count = port.readBytes(next, 1);
    if (count < 0) {
      throw new IOException(GONE);
    }
    return count == 0 ? -1 : next[0] & 0xFF;
  }

  @Override
  public void discard() throws IOException {
    for (int waiting = port.bytesAvailable(); waiting > 0; waiting--) {
      read();
    }
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    if (port.writeBytes(bytes, bytes.length) < bytes.length) {
      throw new IOException(GONE);
    }
  }

  /** Closing waits for unsent bytes, so any that the instrument would not take are dropped. */
  @Override
  public void close() {
    if (port.bytesAwaitingWrite() > 0) {
      port.flushIOBuffers();
    }
    port.closePort();
  }
}
