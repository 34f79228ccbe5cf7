package oledqa.cli;

import java.lang.reflect.InvocationTargetException;

/**
 * The jar's entry point, and the only class that is compiled for Java 8. A Java that cannot load a
 * program exits with 1, which a script would take for a failed unit. Internal.
 */
public final class Start {
  private static final int OLDEST_JAVA = 17;
  private static final int NO_VERDICT = 3;

  private Start() {}

  public static void main(String[] args) {
    String version = System.getProperty("java.specification.version");
    if (version.startsWith("1.") || Integer.parseInt(version) < OLDEST_JAVA) {
      giveUp(
          "Java "
              + OLDEST_JAVA
              + " or later is needed, and the one in "
              + System.getProperty("java.home")
              + " is "
              + System.getProperty("java.version")
              + "; install a later one");
    }
    // The launcher sets this to learn whether Java gets so far.
    if (Boolean.getBoolean("oledqa.trialStart")) {
      return;
    }
    try {
      Class.forName("oledqa.cli.Main")
          .getMethod("main", String[].class)
          .invoke(null, (Object) args);
    } catch (ReflectiveOperationException | LinkageError e) {
      Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
      giveUp("cannot start (" + cause + "); install oledqa and Java again");
    }
  }

  private static void giveUp(String reason) {
    System.err.println("oledqa: " + reason);
    System.exit(NO_VERDICT);
  }
}
