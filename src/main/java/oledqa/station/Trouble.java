package oledqa.station;

import oledqa.bench.BenchFault;
import oledqa.desk.LotWork;
import oledqa.input.InputException;
import oledqa.input.Secrets;
import oledqa.lot.JournalFault;

/** Why something was not done: an HTTP status, and words for the inspector. */
record Trouble(int status, String error) {
  static Trouble of(Exception problem) {
    String message = Secrets.hide(words(problem));
    if (problem instanceof InputException) {
      return new Trouble(400, message);
    }
    if (problem instanceof LotWork.OutsideConditions) {
      return new Trouble(400, "nothing was entered: " + message);
    }
    if (problem instanceof LotWork.WouldWithdraw) {
      return new Trouble(400, message + ". Enter those again, or confirm that they are withdrawn");
    }
    if (problem instanceof BenchFault || problem instanceof JournalFault) {
      return new Trouble(503, message);
    }
    if (System.getenv("OLEDQA_DEBUG") != null) {
      problem.printStackTrace(System.err);
    }
    return new Trouble(500, "internal error: " + Secrets.hide(problem.toString()));
  }

  private static String words(Exception problem) {
    if (problem instanceof InputException refusal) {
      return PageWords.of(refusal.advice());
    }
    return problem instanceof BenchFault fault
        ? PageWords.of(fault.advice())
        : String.valueOf(problem.getMessage());
  }
}
