package oledqa.benchmark;

import oledqa.cli.Cli;

/** Gives one supplier a history of many small simulated lots. */
final class LongHistory {
  private LongHistory() {}

  /** Takes the number of lots, and a file for the records. */
  public static void main(String[] args) {
    for (int lot = 0; lot < Integer.parseInt(args[0]); lot++) {
      Cli ran =
          Cli.run(
              "lot",
              "simulate",
              "--part",
              "WEH000802ALPP5N00000",
              "--size",
              2,
              "--supplier",
              "S",
              "--seed",
              lot,
              "--records",
              args[1],
              "--no-report");
      if (ran.status() != 0) {
        throw new IllegalStateException(ran.err());
      }
    }
  }
}
