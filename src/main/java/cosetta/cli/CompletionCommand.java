package cosetta.cli;

import java.util.function.IntSupplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Spec;

@Command(description = "Print a completion script for bash and zsh: source <(cosetta completion).")
final class CompletionCommand implements IntSupplier {
  @Spec CommandLine.Model.CommandSpec spec;

  @Override
  public int getAsInt() {
    spec.commandLine().getOut().println(AutoComplete.bash("cosetta", spec.root().commandLine()));
    return 0;
  }
}
