package oledqa.input;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns what a person typed into a path, whichever shell it came through. Internal. */
public final class FileNames {
  public static final boolean WINDOWS = File.separatorChar == '\\';

  private static final Pattern HOME = Pattern.compile("~(?:[/\\\\].*)?");
  private static final Pattern ROOT = Pattern.compile("^[A-Za-z]:");
  private static final Pattern FORBIDDEN = Pattern.compile("[<>:|?*\\x00-\\x1F]");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(CON|PRN|AUX|NUL|(?:COM|LPT)[1-9¹²³]) *(?:\\..*)?");

  private FileNames() {}

  public static Path typed(String text) {
    return typed(text, WINDOWS);
  }

  static Path typed(String text, boolean windows) {
    Optional<String> objection = windows ? objectionOfWindows(text) : Optional.empty();
    if (objection.isPresent()) {
      throw refusal(text, objection.get());
    }
    try {
      // The shells of Windows leave a tilde as it is.
      return windows && HOME.matcher(text).matches()
          ? Path.of(System.getProperty("user.home"), text.substring(1))
          : Path.of(text);
    } catch (InvalidPathException e) {
      throw refusal(e);
    }
  }

  /** The complaint about a name that this system cannot give a file. */
  public static InputException refusal(InvalidPathException problem) {
    return refusal(problem.getInput(), problem.getReason());
  }

  private static InputException refusal(String text, String reason) {
    return new InputException(Names.quote(text) + " cannot name a file: " + reason);
  }

  /** Why Windows would refuse this path, or take it for a device or for another file. */
  static Optional<String> objectionOfWindows(String path) {
    if (path.contains("\"")) {
      return Optional.of(
          "it has a quotation mark; leave out any \\ before the closing one, which Windows takes"
              + " for an escape");
    }
    for (String name : ROOT.matcher(path).replaceFirst("").split("[/\\\\]", -1)) {
      Matcher forbidden = FORBIDDEN.matcher(name);
      if (forbidden.find()) {
        return Optional.of("Windows forbids " + Names.quote(forbidden.group()));
      }
      Matcher device = DEVICE.matcher(name);
      if (device.matches()) {
        return Optional.of("Windows keeps the name " + device.group(1) + " for a device");
      }
      if (name.endsWith(" ") || (name.endsWith(".") && !name.matches("\\.\\.?"))) {
        return Optional.of("Windows drops a dot or a space from the end of a name");
      }
    }
    return Optional.empty();
  }
}
