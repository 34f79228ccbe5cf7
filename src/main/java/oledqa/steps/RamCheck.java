package oledqa.steps;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import oledqa.bench.Register;
import oledqa.driver.Host;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.trace.Hex;
import oledqa.trace.Token;
import oledqa.trace.Trace;

/**
 * Finds a stuck bit or a faulty address line in a character controller's RAM. Each address gets a
 * value that no address one bit away has, and then its complement.
 */
final class RamCheck {
  private record Range(int first, int last) {}

  private record Miss(int address, int wrote, int read) {}

  private final Host host;
  private final String name;
  private final int setAddress;
  private final int mask;
  private final List<Range> ranges = new ArrayList<>();

  RamCheck(Host host, String ram, String rangeList) {
    this.host = host;
    this.name = Names.find("RAM", ram, List.of("DDRAM", "CGRAM"), known -> known);
    boolean cgram = name.equals("CGRAM");
    this.setAddress = cgram ? 0x40 : 0x80;
    // Only the five bits that make dots are promised in CGRAM.
    this.mask = cgram ? 0x1F : 0xFF;
    for (String range : rangeList.strip().split("[ ,]+", -1)) {
      String[] ends = range.split("-", 2);
      int first = Hex.parse(ends[0], setAddress - 1);
      int last = Hex.parse(ends[ends.length - 1], setAddress - 1);
      if (first > last) {
        throw new InputException("the range " + Names.quote(range) + " runs backwards");
      }
      ranges.add(new Range(first, last));
    }
  }

  Optional<String> findFault() {
    for (int invert : new int[] {0x00, 0xFF}) {
      IntUnaryOperator value =
          address -> (address ^ ((address & 0x20) == 0 ? 0 : 0x15) ^ invert) & mask;
      List<Miss> misses = writeAndRead(value);
      if (!misses.isEmpty()) {
        return Optional.of(describe(misses, value));
      }
    }
    return Optional.empty();
  }

  private List<Miss> writeAndRead(IntUnaryOperator value) {
    int dummies = host.dialect().dummyReads();
    Trace.Builder trace = new Trace.Builder();
    for (Range range : ranges) {
      trace.commands(setAddress | range.first());
      IntStream.rangeClosed(range.first(), range.last()).map(value).forEach(trace::data);
    }
    for (Range range : ranges) {
      trace.commands(setAddress | range.first());
      trace.add(new Token.Read(Register.DATA, dummies + range.last() - range.first() + 1));
    }
    Iterator<Integer> reads = host.send(trace.build()).iterator();
    List<Miss> misses = new ArrayList<>();
    for (Range range : ranges) {
      for (int address = range.first() - dummies; address <= range.last(); address++) {
        int read = reads.next() & mask;
        if (address >= range.first() && read != value.applyAsInt(address)) {
          misses.add(new Miss(address, value.applyAsInt(address), read));
        }
      }
    }
    return misses;
  }

  private String describe(List<Miss> misses, IntUnaryOperator value) {
    Miss first = misses.get(0);
    int flipped = first.wrote() ^ first.read();
    if (misses.size() == 1 && Integer.bitCount(flipped) == 1) {
      return "%s address %s, bit %d, stays %s"
          .formatted(
              name,
              Hex.of(first.address()),
              Integer.numberOfTrailingZeros(flipped),
              (first.read() & flipped) == 0 ? "low" : "high");
    }
    for (int line = 0; 1 << line < setAddress; line++) {
      int bit = 1 << line;
      // Of two addresses that share a cell, the lower is written first and so is the one lost.
      if (misses.size() > 1
          && misses.stream()
              .allMatch(
                  miss ->
                      (miss.address() & bit) == 0
                          && miss.read() == value.applyAsInt(miss.address() | bit))) {
        return name + " address line " + line + " is faulty: two addresses share each cell";
      }
    }
    return "%s reads back wrong at %d addresses; the first, %s, gave %s for %s"
        .formatted(
            name,
            misses.size(),
            Hex.of(first.address()),
            Hex.of(first.read()),
            Hex.of(first.wrote()));
  }
}
