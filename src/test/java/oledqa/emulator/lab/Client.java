package oledqa.emulator.lab;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;

/** A bare TCP client of one mock. */
final class Client implements AutoCloseable {
  private final Socket socket;
  private final String ending;

  Client(MockRack rack, Mock mock) throws IOException {
    socket = new Socket(InetAddress.getByName("127.0.0.1"), rack.port(mock));
    socket.setSoTimeout(20_000);
    socket.setTcpNoDelay(true);
    ending = mock.link().ending();
  }

  void send(String command) throws IOException {
    socket.getOutputStream().write((command + ending).getBytes(ISO_8859_1));
  }

  /** Sends SCPI commands, and returns the first error that they cause, or the lack of one. */
  String set(String commands) throws IOException {
    send(commands);
    return ask(":SYST:ERR?");
  }

  String ask(String query) throws IOException {
    send(query);
    StringBuilder reply = new StringBuilder();
    while (!reply.toString().endsWith(ending)) {
      reply.append(take(1));
    }
    return reply.substring(0, reply.length() - ending.length());
  }

  double number(String query) throws IOException {
    return Double.parseDouble(ask(query));
  }

  /** For a reply that nothing ends. */
  String ask(String query, int length) throws IOException {
    send(query);
    return take(length);
  }

  private String take(int length) throws IOException {
    byte[] bytes = socket.getInputStream().readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return new String(bytes, ISO_8859_1);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
