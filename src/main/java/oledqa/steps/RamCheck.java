package oledqa.steps;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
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
import oledqa.verdict.Numbers;

/**
 * Finds a stuck, coupled or decaying bit, or a faulty address line, in a character controller's
 * RAM. Each address gets a value that no address one bit away has, and then its complement.
 */
final class RamCheck {
  private static final int REPEATS = 3;

  private record Range(int first, int last) {}

  /** One element of a march: the addresses in turn, and what each should hold before it. */
  private record Pass(List<Integer> order, IntUnaryOperator held) {}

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

  private IntUnaryOperator background(int invert) {
    return address -> (address ^ ((address & 0x20) == 0 ? 0 : 0x15) ^ invert) & mask;
  }

  private List<Integer> addresses() {
    return ranges.stream()
        .flatMap(range -> IntStream.rangeClosed(range.first(), range.last()).boxed())
        .toList();
  }

  Optional<String> findFault() {
    return writeAndRead(background(0x00)).or(() -> writeAndRead(background(0xFF)));
  }

  private Optional<String> writeAndRead(IntUnaryOperator value) {
    host.sendBulk(fill(value), "");
    return describe(readAll(value), value);
  }

  /** March C-. Each cell is read just before it is written, while all others are on either side. */
  Optional<String> march() {
    IntUnaryOperator plain = background(0x00);
    IntUnaryOperator inverse = background(0xFF);
    List<Integer> up = addresses();
    List<Integer> down = new ArrayList<>(up);
    Collections.reverse(down);
    List<Pass> passes =
        List.of(
            new Pass(up, plain),
            new Pass(up, inverse),
            new Pass(down, plain),
            new Pass(down, inverse));
    return writeAndRead(plain)
        .or(() -> readAndInvert(passes))
        .or(() -> describe(readAll(plain), plain));
  }

  private Optional<String> readAndInvert(List<Pass> passes) {
    Trace.Builder trace = new Trace.Builder();
    for (Pass pass : passes) {
      pass.order()
          .forEach(
              address -> write(read(trace, address), address, ~pass.held().applyAsInt(address)));
    }
    List<Integer> reads =
        answers(
            host.sendBulk(
                trace.build(),
                name
                    + " march: each byte is read and inverted, twice upwards and twice downwards"));
    for (Pass pass : passes) {
      List<Miss> misses = misses(pass.order(), reads, pass.held());
      if (!misses.isEmpty()) {
        return describe(misses, pass.held());
      }
      reads = reads.subList(pass.order().size(), reads.size());
    }
    return Optional.empty();
  }

  private Trace.Builder read(Trace.Builder trace, int address) {
    return trace
        .commands(setAddress | address)
        .add(new Token.Read(Register.DATA, host.dialect().dummyReads() + 1));
  }

  private Trace.Builder write(Trace.Builder trace, int address, int value) {
    return trace.commands(setAddress | address).data(value & mask);
  }

  /** What some single reads gave, without their dummies. */
  private List<Integer> answers(List<Integer> reads) {
    int each = host.dialect().dummyReads() + 1;
    return IntStream.range(0, reads.size() / each)
        .mapToObj(i -> reads.get(each * i + each - 1) & mask)
        .toList();
  }

  Trace fill(int value) {
    return fill(address -> value);
  }

  private Trace fill(IntUnaryOperator value) {
    Trace.Builder trace = new Trace.Builder();
    for (Range range : ranges) {
      trace.commands(setAddress | range.first());
      IntStream.rangeClosed(range.first(), range.last()).map(value).forEach(trace::data);
    }
    return trace.build();
  }

  private List<Miss> readAll(IntUnaryOperator value) {
    int dummies = host.dialect().dummyReads();
    Trace.Builder trace = new Trace.Builder();
    for (Range range : ranges) {
      trace.commands(setAddress | range.first());
      trace.add(new Token.Read(Register.DATA, dummies + range.last() - range.first() + 1));
    }
    Iterator<Integer> all = host.sendBulk(trace.build(), "").iterator();
    List<Integer> reads = new ArrayList<>();
    for (Range range : ranges) {
      for (int address = range.first() - dummies; address <= range.last(); address++) {
        int read = all.next() & mask;
        if (address >= range.first()) {
          reads.add(read);
        }
      }
    }
    return misses(addresses(), reads, value);
  }

  private static List<Miss> misses(
      List<Integer> order, List<Integer> reads, IntUnaryOperator value) {
    return IntStream.range(0, order.size())
        .mapToObj(i -> new Miss(order.get(i), value.applyAsInt(order.get(i)), reads.get(i)))
        .filter(miss -> miss.wrote() != miss.read())
        .toList();
  }

  /** Names the first bit that no longer has the level that it was filled with. */
  Optional<String> findLoss(int value, Duration time) {
    return readAll(address -> value).stream()
        .findFirst()
        .map(
            miss ->
                bit(miss)
                    + " does not keep its level (RAM retention): it reads "
                    + level(miss)
                    + " after "
                    + Numbers.plain(time.toMillis() / 1000.0, "s"));
  }

  private String bit(Miss miss) {
    return "%s address %s, bit %d,"
        .formatted(
            name,
            Hex.of(miss.address()),
            Integer.numberOfTrailingZeros(miss.wrote() ^ miss.read()));
  }

  private static String level(Miss miss) {
    return (miss.read() & Integer.lowestOneBit(miss.wrote() ^ miss.read())) == 0 ? "low" : "high";
  }

  /** Whether a miss repeats each time, with these addresses taken up and down in between. */
  private boolean repeats(Miss miss, List<Integer> others) {
    return culprits(miss, Collections.nCopies(REPEATS, others)).size() == REPEATS;
  }

  private List<List<Integer>> culprits(Miss miss, List<List<Integer>> candidates) {
    Trace.Builder trace = new Trace.Builder();
    for (List<Integer> others : candidates) {
      others.forEach(other -> write(trace, other, 0x00));
      write(trace, miss.address(), miss.wrote());
      others.forEach(other -> write(trace, other, 0xFF));
      read(trace, miss.address());
      write(trace, miss.address(), miss.wrote());
      others.forEach(other -> write(trace, other, 0x00));
      read(trace, miss.address());
    }
    List<Integer> reads =
        answers(
            host.sendBulk(
                trace.build(),
                name
                    + " address "
                    + Hex.of(miss.address())
                    + " is tried on its own, and after writes to others"));
    return IntStream.range(0, candidates.size())
        .filter(i -> reads.get(2 * i) != miss.wrote() || reads.get(2 * i + 1) != miss.wrote())
        .mapToObj(candidates::get)
        .toList();
  }

  private Optional<String> describe(List<Miss> misses, IntUnaryOperator value) {
    if (misses.isEmpty()) {
      return Optional.empty();
    }
    Miss first = misses.get(0);
    if (repeats(first, List.of())) {
      return Optional.of(
          misses.size() == 1 && Integer.bitCount(first.wrote() ^ first.read()) == 1
              ? bit(first) + " stays " + level(first)
              : many(misses));
    }
    return Optional.of(
        addressLine(misses, value)
            .or(() -> coupling(first))
            .orElseThrow(() -> Diagnosed.lostWrite(many(misses))));
  }

  private Optional<String> coupling(Miss miss) {
    return culprits(
            miss,
            addresses().stream().filter(other -> other != miss.address()).map(List::of).toList())
        .stream()
        .filter(others -> repeats(miss, others))
        .findFirst()
        .map(
            others ->
                bit(miss)
                    + " goes "
                    + level(miss)
                    + " when address "
                    + Hex.of(others)
                    + " is written (RAM coupling)");
  }

  private Optional<String> addressLine(List<Miss> misses, IntUnaryOperator value) {
    for (int line = 0; 1 << line < setAddress; line++) {
      int bit = 1 << line;
      // Of two addresses that share a cell, the lower is written first and so is the one lost.
      if (misses.size() > 1
          && misses.stream()
              .allMatch(
                  miss ->
                      (miss.address() & bit) == 0
                          && miss.read() == value.applyAsInt(miss.address() | bit))) {
        return Optional.of(
            name + " address line " + line + " is faulty: two addresses share each cell");
      }
    }
    return Optional.empty();
  }

  private String many(List<Miss> misses) {
    Miss first = misses.get(0);
    return "%s reads back wrong at %d addresses; the first, %s, gave %s for %s"
        .formatted(
            name,
            misses.size(),
            Hex.of(first.address()),
            Hex.of(first.read()),
            Hex.of(first.wrote()));
  }
}
