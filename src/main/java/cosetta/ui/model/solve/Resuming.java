package cosetta.ui.model.solve;

import cosetta.ui.model.state.Model;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * Holds the solution that was put aside. It comes back on request, or when a turn leads onto it.
 */
public final class Resuming {
  final ObjectProperty<Optional<Aside>> aside = new SimpleObjectProperty<>(Optional.empty());

  private final Model model;
  private final Playback playback;

  Resuming(Model model, Playback playback) {
    this.model = model;
    this.playback = playback;
    model.opened().subscribe((before, after) -> aside.set(Optional.empty()));
    // Whoever scrambles after the last turn is done with that solution.
    model.watch(
        motion ->
            aside.set(
                aside
                    .get()
                    .filter(
                        kept ->
                            !kept.isFinished()
                                || !model.cameBy(Model.SCRAMBLE, motion.to())
                                || motion.to().arrangement().equals(kept.start().arrangement()))));
    model.watch(
        motion ->
            aside
                .get()
                .filter(kept -> motion.isTurn() && playback.solution().getValue().isEmpty())
                .ifPresent(
                    kept -> kept.passing(model).ifPresent(made -> playback.takeUp(kept, made))));
  }

  /** Returns words on the solution, or "" if there is none. */
  public ObservableValue<String> words() {
    return aside.map(kept -> kept.map(Aside::words).orElse(""));
  }

  /** Returns whether it is a method's steps. */
  public ObservableValue<Boolean> hasSteps() {
    return aside.map(kept -> kept.flatMap(Aside::walkthrough).isPresent());
  }

  /** Goes back to it, at the turn where it was left. */
  public void resume() {
    model
        .edits()
        .add(
            () ->
                aside
                    .get()
                    .ifPresent(
                        kept -> {
                          playback.endPreview();
                          model.comeBack(kept.left(), kept.goal());
                          playback.takeUp(kept, kept.cursor());
                        }));
  }
}
