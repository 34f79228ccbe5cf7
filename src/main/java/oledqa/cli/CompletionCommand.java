package oledqa.cli;

import java.util.List;
import oledqa.part.Catalogue;
import oledqa.part.Profile;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** {@code oledqa completion}. */
@Command(
    name = CompletionCommand.NAME,
    description = "Print a script for bash or zsh. Load it with: eval \"$(oledqa completion)\"")
final class CompletionCommand implements Runnable {
  static final String NAME = "completion";

  @Spec
  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  private CommandSpec spec;

  @Override
  public void run() {
    CommandLine root = spec.root().commandLine();
    offerParts(root, Catalogue.builtIn().all().stream().map(Profile::part).toList());
    spec.commandLine().getOut().print(AutoComplete.bash(root.getCommandName(), root));
  }

  private static void offerParts(CommandLine command, List<String> parts) {
    CommandSpec its = command.getCommandSpec();
    OptionSpec option = its.findOption("--part");
    if (option != null) {
      its.remove(option).addOption(option.toBuilder().completionCandidates(parts).build());
    }
    command.getSubcommands().values().forEach(each -> offerParts(each, parts));
  }
}
