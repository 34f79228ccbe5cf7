package oledqa.suite;

import java.io.PrintWriter;
import java.io.StringWriter;
import oledqa.bench.BenchFault;

/** The stack trace that a record keeps of an error. */
final class StackTraces {
  private static final int LONGEST = 20_000;

  private StackTraces() {}

  /**
   * Empty for trouble that was foreseen, whose message says all, unless a team's {@code own} step
   * met it.
   */
  static String of(Throwable problem, boolean own) {
    if (problem instanceof BenchFault || (!own && Ending.badInput(problem).isPresent())) {
      return "";
    }
    StringWriter text = new StringWriter();
    problem.printStackTrace(new PrintWriter(text));
    // The frames that called the step are always the same, and many.
    String trace =
        text.toString()
            .replace("\r", "")
            .replaceAll(
                "(?m)^\\tat"
                    + " (java.base/(jdk.internal.reflect|java.lang.reflect)\\.|io\\.cucumber\\.).*\\n"
                    + "(\\tat .*\\n"
                    + ")*+",
                "");
    return trace.substring(0, Math.min(LONGEST, trace.length()));
  }
}
