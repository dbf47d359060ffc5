package cosetta.ui.model.find;

import cosetta.app.Engine;
import cosetta.app.Feature;
import cosetta.app.FindRequest;
import cosetta.app.Ranker;
import cosetta.app.Ranking;
import cosetta.app.StepEngine;
import cosetta.app.StepRequest;
import cosetta.method.MethodStep;
import cosetta.notation.Niss;
import cosetta.search.Findings;
import cosetta.search.SearchListener;
import cosetta.ui.model.solve.Stepping;
import cosetta.ui.model.state.Model;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Where Find aims: at solved, at a step of a method, or into a subgroup. */
public final class StepGoal {
  private final Model model;
  private final Stepping stepping;
  private final ObjectProperty<Choice> choice = new SimpleObjectProperty<>(Choice.SOLVED);
  private final StringProperty subgroup = new SimpleStringProperty("");
  private final ObjectProperty<StepRequest.Side> side =
      new SimpleObjectProperty<>(StepRequest.Side.NORMAL);

  /**
   * A goal.
   *
   * @param method the key of the method that it is from, or ""
   * @param name what it is called
   */
  public record Choice(String method, String name) {
    public static final Choice SOLVED = new Choice("", "Solved");
    public static final Choice SUBGROUP = new Choice("", "A subgroup");
  }

  public StepGoal(Model model, Stepping stepping) {
    this.model = model;
    this.stepping = stepping;
    model.opened().subscribe((before, after) -> choice.set(Choice.SOLVED));
    model.can(Feature.STEPS).subscribe((before, after) -> choice.set(Choice.SOLVED));
  }

  public ObjectProperty<Choice> choice() {
    return choice;
  }

  /** Returns the list of algorithms that generate the subgroup. */
  public StringProperty subgroup() {
    return subgroup;
  }

  public ObjectProperty<StepRequest.Side> side() {
    return side;
  }

  /** Sets the position from solved, by a text whose turns in round brackets are on the inverse. */
  public void setUp(String text) {
    model.setUp(
        "(skeleton)", puzzle -> puzzle.solved().after(puzzle.algorithm(Niss.straight(text))));
  }

  StepEngine steps() {
    return stepping.engine();
  }

  /**
   * A search, and what orders its answers.
   *
   * @param ranker rates what is found
   * @param run makes the search
   */
  record Search(Ranker ranker, Function<SearchListener, Findings> run) {}

  /** Returns the slow work of preparing the search as it is now chosen. */
  Supplier<Search> search(Engine engine, FindRequest request, Ranking ranking) {
    Choice goal = choice.get();
    StepEngine steps = stepping.engine();
    String list = subgroup.get();
    String colours = stepping.colours().get();
    StepRequest.Side where = side.get();
    return () -> {
      if (goal.equals(Choice.SOLVED)) {
        Ranker ranker = steps.ranker(engine, ranking, request.query());
        return new Search(ranker, listener -> engine.find(request.rankedBy(ranker), listener));
      }
      MethodStep step =
          goal.equals(Choice.SUBGROUP)
              ? steps.into(list)
              : steps.step(Optional.of(goal.method()), goal.name());
      Ranker ranker = steps.ranker(engine, ranking, request.query(), step);
      StepRequest asked = new StepRequest(step, colours, where, request.rankedBy(ranker));
      return new Search(ranker, listener -> steps.find(engine, asked, listener));
    };
  }
}
