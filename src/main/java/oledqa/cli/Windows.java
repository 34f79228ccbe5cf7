package oledqa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Java on Windows gives only through a code page, or not at all. Where a policy forbids
 * loading the native library, each falls back on what Java gives.
 */
final class Windows {
  private static final int STANDARD_OUTPUT = -11;
  private static final int STANDARD_ERROR = -12;
  private static final int REMOTE_DRIVE = 4;

  private Windows() {}

  private static Function kernel(String name) {
    return Function.getFunction("kernel32", name, Function.ALT_CONVENTION);
  }

  /** Java turns each letter that the system's code page lacks into another, or a question mark. */
  static String[] arguments(String[] given) {
    try {
      IntByReference count = new IntByReference();
      Pointer line = kernel("GetCommandLineW").invokePointer(new Object[0]);
      Pointer words =
          Function.getFunction("shell32", "CommandLineToArgvW", Function.ALT_CONVENTION)
              .invokePointer(new Object[] {line, count});
      return words == null
          ? given
          : asTyped(given, Arrays.asList(words.getWideStringArray(0, count.getValue())));
    } catch (LinkageError e) {
      return given;
    }
  }

  /**
   * The program's own words on Java's command line. They cannot be counted from its end, since Java
   * takes those question marks for wildcards, and puts any number of file names in their place.
   */
  static String[] asTyped(String[] given, List<String> commandLine) {
    for (int i = 1; i < commandLine.size(); i++) {
      if (commandLine.get(i - 1).equals("-jar") || commandLine.get(i).equals("oledqa.cli.Main")) {
        List<String> typed = commandLine.subList(i + 1, commandLine.size());
        boolean ascii = String.join("", typed).chars().allMatch(c -> c < 0x80);
        return ascii ? given : typed.toArray(String[]::new);
      }
    }
    return given;
  }

  /** Makes a console show the standard streams' UTF-8. Files and pipes get it as it is. */
  static void connectConsole() {
    System.setOut(stream(STANDARD_OUTPUT, System.out, "stdout"));
    System.setErr(stream(STANDARD_ERROR, System.err, "stderr"));
  }

  private static PrintStream stream(int which, PrintStream plain, String name) {
    try {
      Pointer handle = kernel("GetStdHandle").invokePointer(new Object[] {which});
      if (kernel("GetConsoleMode").invokeInt(new Object[] {handle, new IntByReference()}) == 0) {
        return plain;
      }
      return new PrintStream(new Decoding(text -> write(handle, text)), true, UTF_8);
    } catch (LinkageError e) {
      // Java's own stream knows the console's code page, which has some of the letters.
      boolean console =
          Console.attended() || System.getProperty("sun." + name + ".encoding") != null;
      return console ? new PrintStream(new Decoding(plain::print), true, UTF_8) : plain;
    }
  }

  private static void write(@Nullable Pointer console, String text) throws IOException {
    IntByReference written = new IntByReference();
    for (String rest = text; !rest.isEmpty(); rest = rest.substring(written.getValue())) {
      Object[] arguments = {console, new WString(rest), rest.length(), written, null};
      if (kernel("WriteConsoleW").invokeInt(arguments) == 0 || written.getValue() == 0) {
        throw new IOException("the console has gone");
      }
    }
  }

  /** Whether a root such as {@code Q:\} is a share that has been given a letter. */
  static boolean isMappedDrive(Path root) {
    try {
      return kernel("GetDriveTypeW").invokeInt(new Object[] {new WString(root.toString())})
          == REMOTE_DRIVE;
    } catch (LinkageError e) {
      return false;
    }
  }
}
