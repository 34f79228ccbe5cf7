package oledqa.station;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import oledqa.desk.EmulatedSocket;
import oledqa.desk.Published;
import oledqa.desk.Simulation;
import oledqa.desk.UnitSocket;
import oledqa.emulator.unit.Argument;
import oledqa.emulator.unit.Domain;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.FaultKind;
import oledqa.emulator.unit.Population;
import oledqa.emulator.unit.Specimen;
import oledqa.input.Names;
import oledqa.lot.Series;
import oledqa.part.Profile;
import oledqa.verdict.Numbers;
import org.jspecify.annotations.Nullable;

/** A box of emulated units, some of them bad, and sockets to test them in. */
public final class Training {
  /** A fault that a trainer can choose, with arguments that would do. */
  record Offer(String name, String description, String usage, String example)
      implements Published {}

  /** What the next unit will be: {@code chance}, {@code none} or a fault. */
  record View(String next, List<Offer> faults) implements Published {}

  private static final String CHANCE = "chance";
  private static final String NONE = "none";
  private static final int BAD_ONE_IN = 10;
  private static final int FIRST_ARTICLE_HASTE = 6;
  private static final double LARGEST_EXAMPLE = 50;

  private final int sockets;
  private final Duration eachLook;
  private final Map<List<String>, List<Fault>> faultsOfUnits = new HashMap<>();
  private boolean allGood;
  private @Nullable List<Fault> chosen;

  /** The emulator takes no real time, so each picture is held for {@code eachLook}. */
  public Training(int sockets, Duration eachLook) {
    this.sockets = sockets;
    this.eachLook = eachLook;
  }

  List<Fixture> fixtures() {
    return IntStream.rangeClosed(1, sockets)
        .<Fixture>mapToObj(number -> new Emulated("Socket " + number))
        .toList();
  }

  /** A fault is for the next test alone; {@code chance} and {@code none} last. */
  synchronized void choose(String choice, Profile part) {
    if (choice.equals(CHANCE) || choice.equals(NONE)) {
      allGood = choice.equals(NONE);
      chosen = allGood ? List.of() : null;
    } else {
      chosen = List.of(Fault.parse(choice, part));
    }
  }

  /** A fault that was chosen for one part may be impossible on another. */
  synchronized void forgetChoice() {
    chosen = null;
  }

  synchronized View view(Profile part) {
    return new View(
        chosen != null && !chosen.isEmpty() ? chosen.get(0).toString() : allGood ? NONE : CHANCE,
        FaultKind.of(part).stream()
            .map(
                kind ->
                    new Offer(
                        Names.of(kind),
                        kind.description(),
                        kind.usage(),
                        kind.arguments().stream()
                            .map(argument -> example(argument, part))
                            .collect(joining(","))))
            .toList());
  }

  /** A typical unit, or one with the fault. The full suite is long, so it goes by faster. */
  Fixture.Loan firstArticle(Profile part, @Nullable String fault) {
    Specimen unit =
        Specimen.TYPICAL.with(
            List.of(), fault == null ? List.of() : List.of(Fault.parse(fault, part)));
    return loan(part, unit, eachLook.dividedBy(FIRST_ARTICLE_HASTE));
  }

  private static Fixture.Loan loan(Profile part, Specimen unit, Duration pace) {
    UnitSocket socket =
        EmulatedSocket.of(unit).at((bench, attendant) -> new Paced(bench, pace, attendant));
    return (attendant, test) -> socket.lend(part, attendant, test);
  }

  private static String example(Argument argument, Profile part) {
    Domain domain = argument.domain(part);
    if (domain instanceof Domain.Choice choice) {
      boolean secondLine = argument == Argument.X2 || argument == Argument.Y2;
      return choice.values().get(choice.values().size() / (secondLine ? 4 : 2));
    }
    return domain instanceof Domain.Span span
        ? Numbers.plain(Math.min(LARGEST_EXAMPLE, span.max() / 2))
        : "0";
  }

  /** A serial is the same unit each time that it is tested, unless a trainer says otherwise. */
  private synchronized Specimen unit(Job job, Profile part, String serial) {
    List<String> key = List.of(job.id(), Series.fold(serial));
    SplittableRandom random = new SplittableRandom(job.seed() * 31 + key.get(1).hashCode());
    Specimen good = Population.fromLot(part, job.seed(), random.nextLong(1, 1_000_000_000));
    if (chosen != null) {
      faultsOfUnits.put(key, chosen);
      chosen = null;
    }
    return good.with(
        List.of(),
        faultsOfUnits.computeIfAbsent(
            key,
            unseen ->
                !allGood && random.nextInt(BAD_ONE_IN) == 0
                    ? List.of(Simulation.majorFault(part, random))
                    : List.of()));
  }

  private final class Emulated implements Fixture {
    private final String name;

    Emulated(String name) {
      this.name = name;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public boolean simulated() {
      return true;
    }

    @Override
    public Loan take(Job job, String serial) {
      Profile part = job.work().asMade();
      return loan(part, unit(job, part, serial), eachLook);
    }
  }
}
