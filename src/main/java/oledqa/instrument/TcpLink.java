package oledqa.instrument;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import oledqa.input.InputException;
import oledqa.input.Names;

/** An instrument's raw socket, or a serial port behind a device server. */
final class TcpLink implements Link {
  private static final String SCHEME = "tcp://";
  private static final int CONNECT_MILLIS = 3000;
  private static final int READ_MILLIS = 50;
  private static final String GONE = "the connection has gone; check its cable and power";

  private final Socket socket = new Socket();
  private final InputStream in;

  TcpLink(String at) throws IOException {
    InetSocketAddress named = address(at);
    try {
      socket.connect(new InetSocketAddress(named.getHostString(), named.getPort()), CONNECT_MILLIS);
      socket.setTcpNoDelay(true);
      socket.setSoTimeout(READ_MILLIS);
      in = new BufferedInputStream(socket.getInputStream());
    } catch (IOException e) {
      close();
      throw new IOException(
          e instanceof UnknownHostException
              ? "no host has that name; check the address"
              : "nothing answers there; check its cable, power and address, and that no other"
                  + " program is connected to it",
          e);
    }
  }

  static boolean names(String at) {
    return at.regionMatches(true, 0, SCHEME, 0, SCHEME.length());
  }

  static InetSocketAddress address(String at) {
    String wanted = Names.quote(at) + " is not an address such as tcp://192.0.2.10:5025";
    try {
      URI uri = new URI(at);
      if (uri.getHost() == null
          || uri.getUserInfo() != null
          || uri.getQuery() != null
          || uri.getPath().length() > 1
          || uri.getPort() < 1) {
        throw new InputException(wanted);
      }
      return InetSocketAddress.createUnresolved(uri.getHost(), uri.getPort());
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new InputException(wanted, e);
    }
  }

  @Override
  public int read() throws IOException {
    int next;
    try {
      next = in.read();
    } catch (SocketTimeoutException e) {
      return -1;
    } catch (IOException e) {
      throw new IOException(GONE, e);
    }
    if (next < 0) {
      throw new IOException(GONE);
    }
    return next;
  }

  @Override
  public void discard() throws IOException {
    in.skipNBytes(in.available());
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    try {
      socket.getOutputStream().write(bytes);
    } catch (IOException e) {
      throw new IOException(GONE, e);
    }
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException ignored) {
      // There is nothing more to say to it.
    }
  }
}
