package cosetta.ui.model.solve;

import cosetta.app.Engine;
import cosetta.app.StepEngine;
import cosetta.method.MethodStep;
import cosetta.method.SolvedStep;
import cosetta.notation.Numbers;
import cosetta.puzzle.Position;
import cosetta.ui.model.state.Model;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;

/** Scrambling for one step of a method, and showing its answer on request. */
public final class Practice {
  /** The history's word for such a scramble. */
  public static final String SCRAMBLE = "(practice)";

  private final Model model;
  private final Playback playback;
  private final Stepping stepping;
  private final SplittableRandom random;
  private final ObjectProperty<Optional<MethodStep>> step =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObservableSet<String> cases = FXCollections.observableSet(new LinkedHashSet<>());
  private final ObjectProperty<Optional<Position>> asked =
      new SimpleObjectProperty<>(Optional.empty());

  public Practice(Model model, Playback playback, Stepping stepping, SplittableRandom random) {
    this.model = model;
    this.playback = playback;
    this.stepping = stepping;
    this.random = random;
    model.engine().subscribe((before, after) -> end());
    playback
        .walkthrough()
        .subscribe(
            shown -> shown.filter(walk -> !walk.review().isEmpty()).ifPresent(review -> end()));
  }

  /** Returns the step that Scramble sets up, unless it scrambles the whole puzzle. */
  public ObservableValue<Optional<MethodStep>> step() {
    return step;
  }

  /** Returns how many cases are chosen, by their own names or their groups'. */
  public long count() {
    Map<String, List<String>> groups = step.get().map(MethodStep::groups).orElse(Map.of());
    return cases.stream()
        .flatMap(name -> groups.getOrDefault(name, List.of(name)).stream())
        .distinct()
        .count();
  }

  /** Returns the cases and groups to keep to; none means all. */
  public ObservableSet<String> cases() {
    return cases;
  }

  public ObservableValue<Boolean> hasAnswer() {
    return asked.map(Optional::isPresent);
  }

  /** Goes back to scrambling the whole puzzle. */
  public void end() {
    model.background().drop(this);
    cases.clear();
    asked.set(Optional.empty());
    step.set(Optional.empty());
  }

  /** Chooses a step, and sets up a first position of it. */
  public void choose(String method, String name) {
    StepEngine steps = stepping.engine();
    model
        .background()
        .run(
            this,
            "Reading the method",
            progress -> steps.step(Optional.of(method), name),
            found -> {
              cases.clear();
              step.set(Optional.of(found));
              scramble();
            });
  }

  /** Goes to a uniformly random position of the step, or of the whole puzzle if none is chosen. */
  public void scramble() {
    MethodStep wanted = step.get().orElse(null);
    if (wanted == null) {
      model.scramble();
      return;
    }
    StepEngine steps = stepping.engine();
    List<String> names = List.copyOf(cases);
    SplittableRandom own = random.split();
    stepping.unmask();
    model
        .edits()
        .<Position>add(
            "Scrambling",
            () -> {
              Engine now = model.engine().getValue();
              return () -> steps.random(now, wanted, names, own);
            },
            position -> {
              model.jump(SCRAMBLE, position);
              asked.set(Optional.of(position));
            },
            model.background()::report);
  }

  /** Goes back to the last scramble, and plays how the method does the step. */
  public void showAnswer() {
    stepping.unmask();
    StepEngine steps = stepping.engine();
    step.get()
        .ifPresent(
            wanted ->
                asked
                    .get()
                    .ifPresent(
                        from ->
                            model
                                .edits()
                                .<SolvedStep>add(
                                    "Solving the step",
                                    () -> {
                                      Engine now = model.engine().getValue();
                                      return () -> steps.answer(now, wanted, from).orElseThrow();
                                    },
                                    answer -> {
                                      model.interrupt();
                                      playback.walk(
                                          from,
                                          new Walkthrough(
                                              "The answer by "
                                                  + wanted.method().name()
                                                  + ", "
                                                  + Numbers.count(answer.length(), "turn")
                                                  + ".",
                                              List.of(answer),
                                              List.of(),
                                              Optional.empty(),
                                              "",
                                              Optional.empty()));
                                      playback.play();
                                    },
                                    model.background()::report)));
  }
}
