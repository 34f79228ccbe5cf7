package oledqa.firmware;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The levels at the socket, cycle by cycle. Edges are ideal: they take no time. */
final class Waveform {
  static final int DB = 0xFF;
  static final int RS = 1 << 8;
  static final int RW = 1 << 9;
  static final int E = 1 << 10;
  static final int SDI = 1 << 11;
  static final int SCK = 1 << 12;
  static final int DC = 1 << 13;
  static final int CS = 1 << 14;
  static final int CS_G = 1 << 15;
  static final int SDO = 1 << 16;
  static final int RES = 1 << 17;
  static final int SCL = 1 << 18;
  static final int SDA = 1 << 19;

  private static final String[] NAMES =
      "DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 RS RW E SDI SCK DC CS CS_G SDO RES SCL SDA".split(" ");
  private static final double NANOS_A_CYCLE = 62.5;

  /** One change of the lines. */
  record Edge(long cycle, int before, int after) {
    boolean moves(int lines) {
      return ((before ^ after) & lines) != 0;
    }

    boolean high(int line) {
      return (after & line) != 0;
    }
  }

  private final List<Edge> edges = new ArrayList<>();

  /** Recording must have begun with every line low. */
  Waveform(Simulator simulator) {
    int before = 0;
    for (Simulator.Event event : simulator.events("lines")) {
      int after = Integer.parseInt(event.detail());
      edges.add(new Edge(event.cycle(), before, after));
      before = after;
    }
  }

  TreeSet<Long> when(Predicate<Edge> test) {
    return new TreeSet<>(edges.stream().filter(test).map(Edge::cycle).toList());
  }

  TreeSet<Long> rises(int line) {
    return when(edge -> edge.moves(line) && edge.high(line));
  }

  TreeSet<Long> falls(int line) {
    return when(edge -> edge.moves(line) && !edge.high(line));
  }

  TreeSet<Long> moves(int lines) {
    return when(edge -> edge.moves(lines));
  }

  int last() {
    return edges.get(edges.size() - 1).after();
  }

  /** The shortest time in ns from one of these moments to one of those, at or after it. */
  static double least(TreeSet<Long> from, TreeSet<Long> to) {
    return from.stream()
        .filter(start -> to.ceiling(start) != null)
        .mapToDouble(start -> (to.ceiling(start) - start) * NANOS_A_CYCLE)
        .min()
        .orElseThrow();
  }

  /** The shortest time in ns between two of these moments. */
  static double period(TreeSet<Long> moments) {
    return moments.headSet(moments.last()).stream()
        .mapToDouble(start -> (moments.higher(start) - start) * NANOS_A_CYCLE)
        .min()
        .orElseThrow();
  }

  /** A Value Change Dump with a sample for each cycle. The decoders do not mind its time scale. */
  Path save(Path file) throws IOException {
    StringBuilder text = new StringBuilder("$timescale 100 ns $end\n$scope module socket $end\n");
    for (int line = 0; line < NAMES.length; line++) {
      text.append("$var wire 1 %c %s $end\n".formatted('a' + line, NAMES[line]));
    }
    text.append("$upscope $end\n$enddefinitions $end\n");
    long start = edges.get(0).cycle();
    for (Edge edge : edges) {
      text.append('#').append(edge.cycle() - start).append('\n');
      for (int line = 0; line < NAMES.length; line++) {
        text.append("%d%c\n".formatted((edge.after() >> line) & 1, 'a' + line));
      }
    }
    text.append('#').append(edges.get(edges.size() - 1).cycle() - start + 100).append('\n');
    return Files.writeString(file, text);
  }
}
