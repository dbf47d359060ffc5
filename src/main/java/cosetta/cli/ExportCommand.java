package cosetta.cli;

import cosetta.format.Export;
import java.util.Locale;
import java.util.function.IntSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Print a puzzle's definition for twsearch, cubing.js or GAP.")
final class ExportCommand implements IntSupplier {
  @Mixin PuzzleOptions options = new PuzzleOptions();
  @Mixin Output output = new Output();

  @Option(
      names = "--format",
      paramLabel = "tws|kpuzzle|gap",
      description = "The format to write (default: tws).")
  Export format = Export.TWS;

  @Override
  public int getAsInt() {
    String text = format.write(options.puzzle());
    output.answer(
        Output.fields()
            .put("format", format.name().toLowerCase(Locale.ROOT))
            .put("definition", text),
        () -> text);
    return 0;
  }
}
