package cosetta.cli.option;

import cosetta.app.Engine;
import cosetta.app.Feature;
import cosetta.app.Ranking;
import cosetta.cli.output.Output;
import cosetta.method.Ease;
import cosetta.method.Rated;
import cosetta.notation.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whose hands an algorithm is for, and which other forms of it are wanted. */
public final class EaseOptions {
  @Option(
      names = "--hands",
      paramLabel = "both|left|right",
      description = "Whose ease counts (default: both).")
  Ease.@Nullable Hands hands;

  @Option(names = "--mirror", description = "Also give each algorithm's mirror image.")
  boolean mirror;

  @Option(names = "--inverse", description = "Also give each algorithm's inverse.")
  boolean inverse;

  public Ease.Hands hands() {
    return hands == null ? Ease.Hands.BOTH : hands;
  }

  public Ranking ranking(Ranking.Order order) {
    return new Ranking(order, hands());
  }

  public boolean hasForms() {
    return mirror || inverse;
  }

  /** Refuses a form that the puzzle's rules may not allow. */
  public void check(Engine engine) {
    if (hasForms() && !engine.can(Feature.ADJUSTING)) {
      throw new InputException("--mirror and --inverse need every turn to be allowed");
    }
  }

  public boolean isGiven() {
    return hasForms() || hands != null;
  }

  /** Returns the forms that are asked for, each as JSON has it, or null where there is none. */
  public Output.Fields fields(Supplier<Ease> ease, String algorithm) {
    Output.Fields fields = Output.fields();
    if (mirror) {
      fields.put("mirror", ease.get().mirror(algorithm).map(EaseOptions::values));
    }
    if (inverse) {
      fields.put("inverse", ease.get().inverse(algorithm).map(EaseOptions::values));
    }
    return fields;
  }

  private static Object values(Rated rated) {
    return Output.fields()
        .put("solution", rated.finding().text())
        .put("written", rated.written())
        .put("ease", rated.ease())
        .values;
  }

  /** Returns the same for people: a label and a text for each. */
  public List<List<String>> rows(Supplier<Ease> ease, String algorithm) {
    List<List<String>> rows = new ArrayList<>();
    if (mirror) {
      rows.add(List.of("mirror", text(ease.get().mirror(algorithm))));
    }
    if (inverse) {
      rows.add(List.of("inverse", text(ease.get().inverse(algorithm))));
    }
    return rows;
  }

  private static String text(Optional<Rated> form) {
    return form.map(one -> one.written() + "  // ease " + one.easeText())
        .orElse("// none that this puzzle's moves can write");
  }
}
