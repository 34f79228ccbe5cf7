package oledqa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.logging.LogManager;
import oledqa.bench.BenchFault;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.lot.JournalFault;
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
          LotCommand.class,
          PlanCommand.class,
          JudgeCommand.class,
          CompareCommand.class,
          GoldenCommand.class,
          StationCommand.class,
          JigCommand.class,
          CameraCommand.class,
          PhotoCommand.class,
          ReplayCommand.class,
          SelfTestCommand.class,
          PartsCommand.class,
          FaultsCommand.class,
          StepsCommand.class,
          UnpackCommand.class,
          CompletionCommand.class);

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // Libraries log stack traces through this; every problem that matters reaches a check or a
    // message.
    LogManager.getLogManager().reset();
    System.exit(run(writer(System.out), writer(System.err), args));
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
            .setParameterExceptionHandler((problem, arguments) -> badUsage(problem))
            .setExecutionExceptionHandler((problem, line, parsed) -> failure(problem, err));
    try {
      return command.execute(args);
    } catch (OutOfMemoryError e) {
      err.println("oledqa: out of memory, no verdict; give it more, as with JAVA_OPTS=-Xmx2g");
      return Exit.NO_VERDICT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /**
   * The parser for these arguments. For a quick start, commands that they do not name are only
   * listed.
   */
  public static CommandLine commands(List<String> args) {
    CommandLine root = new CommandLine(new Main());
    for (Class<?> type : COMMANDS) {
      Command command = type.getAnnotation(Command.class);
      if (args.contains(command.name()) || args.contains(CompletionCommand.NAME)) {
        root.addSubcommand(type);
      } else {
        CommandSpec listed = CommandSpec.create().name(command.name());
        listed.usageMessage().description(command.description());
        root.addSubcommand(listed);
      }
    }
    return root;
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
    err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return Exit.BAD_INPUT;
  }

  private static int failure(Exception problem, PrintWriter err) {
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
