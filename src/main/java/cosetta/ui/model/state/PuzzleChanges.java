package cosetta.ui.model.state;

import cosetta.app.Engine;
import cosetta.app.Feature;
import cosetta.puzzle.Bandaging;
import cosetta.puzzle.Generator;
import cosetta.puzzle.Mask;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.store.Workspace;
import cosetta.ui.task.Notice;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Changes to the generators, the mask and the rules. The position stays, and Undo takes each back.
 */
public final class PuzzleChanges {
  private final Model model;

  PuzzleChanges(Model model) {
    this.model = model;
  }

  /** Keeps to the subgroup that some algorithms generate; the mask stays. */
  public void choose(List<String> algorithms, Consumer<Throwable> refused) {
    Puzzle whole = model.opened().getValue().definition().puzzle();
    boolean isWhole = algorithms.equals(whole.generators().stream().map(Generator::name).toList());
    model
        .edits()
        .<Puzzle>add(
            "Reading the generators",
            () -> {
              Mask mask = model.puzzle().getValue().mask();
              return () -> (isWhole ? whole : whole.restrictedTo(algorithms)).masked(mask);
            },
            this::adopt,
            refused);
  }

  /** Changes the mask to one worked out, in the background, from the position that is reached. */
  public void mask(Function<Position, Mask> change) {
    model
        .edits()
        .<Puzzle>add(
            "Changing the mask",
            () -> {
              Position now = model.position().getValue();
              Engine asked = model.engine().getValue();
              return () -> {
                Mask mask = change.apply(now);
                if (!mask.isEmpty()) {
                  asked.require(Feature.MASKS);
                }
                return now.puzzle().masked(mask);
              };
            },
            this::adopt,
            model.background()::report);
  }

  /** Puts other blocks in force. */
  public void bandage(Bandaging rules) {
    model.edits().add(() -> rule(new Workspace.Rules(rules, false)));
  }

  /** Allows every turn, or obeys the rules again. */
  public void ignoreRules(boolean ignores) {
    model.edits().add(() -> rule(new Workspace.Rules(model.bandaging(), ignores)));
  }

  private void rule(Workspace.Rules rules) {
    Puzzle puzzle = model.puzzle().getValue();
    if (rules.areInForce() && !puzzle.mask().isEmpty()) {
      model
          .background()
          .tell(
              Notice.info(
                  "A mask could hide what decides which turns are allowed. Clear the mask first."));
    } else {
      model.adopt(puzzle, rules);
    }
  }

  private void adopt(Puzzle next) {
    model.adopt(next, model.engine().getValue().rules());
  }
}
