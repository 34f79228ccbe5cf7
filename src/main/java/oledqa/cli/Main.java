package oledqa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import oledqa.bench.BenchFault;
import oledqa.input.FileNames;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.lot.JournalFault;
import oledqa.part.Catalogue;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The {@code oledqa} command. */
@Command(
    name = "oledqa",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    usageHelpWidth = 100,
    sortOptions = false,
    description = "Tests OLED display modules against their datasheets.",
    exitCodeOnExecutionException = Exit.NO_VERDICT,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:pass",
      "1:fail",
      "2:bad usage or input",
      "3:no verdict: a bench error, or checks left unmade"
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          PlanCommand.class,
          PartsCommand.class,
          StationCommand.class,
          LotCommand.class,
          JudgeCommand.class,
          CompareCommand.class,
          GoldenCommand.class,
          JigCommand.class,
          CameraCommand.class,
          PhotoCommand.class,
          ReplayCommand.class,
          SelfTestCommand.class,
          FaultsCommand.class,
          StepsCommand.class,
          UnpackCommand.class,
          CompletionCommand.class);

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // No option is of these types, and loading them slows the start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    if (args.length > 0 && !args[0].startsWith("-")) {
      // Nearly every command needs the profiles, which can be read while its options are.
      Thread reader = new Thread(Catalogue::builtIn);
      reader.setDaemon(true);
      reader.start();
    }
    // Libraries log stack traces, though every problem that matters reaches a check or a message.
    // A configuration class that does nothing leaves them with nowhere to log to.
    System.setProperty("java.util.logging.config.class", "java.lang.Object");
    if (FileNames.WINDOWS) {
      Windows.connectConsole();
    }
    String[] typed = FileNames.WINDOWS ? Windows.arguments(args) : args;
    System.exit(Exit.forLauncher(run(writer(System.out), writer(System.err), typed)));
  }

  private static PrintWriter writer(PrintStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
  }

  /** Runs a command line, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine command =
        commands(List.of(args))
            .setOut(out)
            .setErr(err)
            // A tag expression starts with @, which would otherwise name a file of arguments.
            .setExpandAtFiles(false)
            .registerConverter(Path.class, Main::path)
            .setParameterExceptionHandler((problem, arguments) -> badUsage(problem))
            .setExecutionExceptionHandler((problem, line, parsed) -> failure(problem, err));
    try {
      return command.execute(args);
    } catch (OutOfMemoryError e) {
      err.println("oledqa: out of memory, no verdict; give it more, as with JAVA_OPTS=-Xmx2g");
      return Exit.NO_VERDICT;
    } catch (Error e) {
      // Such as a native library that this system lacks. Left to Java, it would exit with 1.
      return failure(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /**
   * The parser for these arguments. For a quick start it reads the options only of the command that
   * they name; if they begin with none, the rest are only listed.
   */
  public static CommandLine commands(List<String> args) {
    CommandLine root = new CommandLine(new Main());
    String first = args.isEmpty() ? "" : args.get(0);
    boolean all = args.contains(CompletionCommand.NAME);
    for (Class<?> type : COMMANDS) {
      if (!all && type.getAnnotation(Command.class).name().equals(first)) {
        return root.addSubcommand(type);
      }
    }
    for (Class<?> type : COMMANDS) {
      Command command = type.getAnnotation(Command.class);
      if (all || args.contains(command.name())) {
        root.addSubcommand(type);
      } else {
        CommandSpec listed = CommandSpec.create().name(command.name());
        listed.usageMessage().description(command.description());
        root.addSubcommand(listed);
      }
    }
    return root;
  }

  private static Path path(String typed) {
    try {
      return FileNames.typed(typed);
    } catch (InputException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }

  private static int badUsage(CommandLine.ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    PrintWriter err = command.getErr();
    String message = String.valueOf(problem.getMessage());
    if (problem instanceof CommandLine.UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      if (word.startsWith("-")) {
        message =
            Names.unknown("option", word, command.getCommandSpec().optionsMap().keySet())
                .getMessage();
      } else if (!command.getSubcommands().isEmpty()) {
        message = Names.unknown("command", word, command.getSubcommands().keySet()).getMessage();
      }
    }
    err.println("oledqa: " + Console.safe(String.valueOf(message)));
    if (problem instanceof CommandLine.MissingParameterException missing
        && missing.getMissing().contains(command.getCommandSpec().findOption("--tags"))) {
      err.println(
          "PowerShell drops a word that starts with @. Write --tags incoming, or --tags"
              + " \"@incoming\".");
    } else if (problem instanceof CommandLine.UnmatchedArgumentException unmatched
        && unmatched.getUnmatched().stream().anyMatch(word -> word.endsWith("'"))) {
      err.println("The Command Prompt keeps words together only in \"double quotes\".");
    }
    err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return Exit.BAD_INPUT;
  }

  private static int failure(Throwable problem, PrintWriter err) {
    if (problem instanceof InvalidPathException name) {
      return failure(FileNames.refusal(name), err);
    }
    if (problem instanceof InputException
        || problem instanceof BenchFault
        || problem instanceof JournalFault) {
      err.println("oledqa: " + Console.safe(String.valueOf(problem.getMessage())));
      return problem instanceof InputException ? Exit.BAD_INPUT : Exit.NO_VERDICT;
    }
    err.println("oledqa: internal error, no verdict: " + Console.safe(problem.toString()));
    if (System.getenv("OLEDQA_DEBUG") == null) {
      err.println("Set OLEDQA_DEBUG=1 to see where.");
    } else {
      problem.printStackTrace(err);
    }
    return Exit.NO_VERDICT;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "oledqa "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
