package cosetta.ui.model;

import cosetta.format.Definition;
import cosetta.group.PermutationGroup;
import cosetta.puzzle.Explanation;
import cosetta.puzzle.Puzzle;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/**
 * What is known about the group in use.
 *
 * @param puzzle the puzzle with the generators that are chosen
 * @param index the index of its group in the whole puzzle's, if it is a subgroup of that
 * @param upToRotation its positions however it is held, where that is known
 * @param formula the order as a formula
 * @param orbits its piece orbits
 * @param laws the laws that tie them together
 */
public record Facts(
    Puzzle puzzle,
    Optional<BigInteger> index,
    Optional<BigInteger> upToRotation,
    String formula,
    List<Explanation.Remark> orbits,
    List<Explanation.Remark> laws) {
  /** Works them out, so it belongs in the background. */
  public static Facts of(Definition definition, Puzzle puzzle) {
    PermutationGroup whole = definition.puzzle().group();
    boolean isSubgroup =
        puzzle.generators().stream().allMatch(generator -> whole.contains(generator.element()));
    Explanation explanation = new Explanation(puzzle);
    puzzle.positions();
    return new Facts(
        puzzle,
        Optional.of(whole.order().divide(puzzle.group().order())).filter(index -> isSubgroup),
        definition.upToRotation(puzzle),
        explanation.formula(),
        explanation.orbits(),
        explanation.laws());
  }

  /**
   * Returns the facts about a model's puzzle as they follow it; empty while they are worked out.
   */
  static ObservableValue<Optional<Facts>> following(Model model, StringProperty trouble) {
    ObjectProperty<Optional<Facts>> facts = new SimpleObjectProperty<>(Optional.empty());
    model
        .puzzle()
        .subscribe(
            puzzle -> {
              Definition definition = model.opened().getValue().definition();
              facts.set(Optional.empty());
              trouble.set("");
              model
                  .background()
                  .run(
                      "facts",
                      "Counting positions",
                      progress -> of(definition, puzzle),
                      found -> facts.set(Optional.of(found)),
                      failure ->
                          trouble.set(
                              failure instanceof CancellationException
                                  ? "The count was cancelled. Open the puzzle again to count it."
                                  : Notice.describe(failure)));
            });
    return facts;
  }
}
