package cosetta.ui.model.solve;

import cosetta.format.Definition;
import cosetta.method.Methods;
import cosetta.method.Reconstruction;
import cosetta.method.StepMethod;
import cosetta.ui.model.state.Model;
import cosetta.ui.task.Notice;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The chosen method as something to learn: what it is, its steps, a solve by it, and a review. */
public final class Lesson {
  private final Model model;
  private final Playback playback;
  private final Stepping stepping;
  private final ObservableValue<Boolean> isInSight;
  private final ObjectProperty<Outline> outline =
      new SimpleObjectProperty<>(new Outline("", List.of()));
  private final StringProperty mistake = new SimpleStringProperty("");

  /**
   * What a method is.
   *
   * @param about a sentence on it, or why it cannot be read
   * @param steps its steps
   */
  public record Outline(String about, List<Part> steps) {}

  /**
   * A step.
   *
   * @param name its name in the method
   * @param title its name among the steps with cases
   * @param about what it does
   * @param cases how many named cases it has
   */
  public record Part(String name, String title, String about, int cases) {}

  public Lesson(
      Model model, Playback playback, Stepping stepping, ObservableValue<Boolean> isInSight) {
    this.model = model;
    this.playback = playback;
    this.stepping = stepping;
    this.isInSight = isInSight;
    for (ObservableValue<?> input : List.of(isInSight, stepping.chosen(), stepping.methods())) {
      input.subscribe((before, after) -> read());
    }
    model.background().onMovingOn(() -> mistake.set(""));
    read();
  }

  public ObservableValue<Outline> outline() {
    return outline;
  }

  private void read() {
    Methods all = stepping.engine().methods();
    String key = stepping.chosen().get();
    model.background().drop(this);
    if (key.isEmpty()) {
      outline.set(
          new Outline(
              "No method comes with this puzzle. You can make one of your own.", List.of()));
    } else if (isInSight.getValue()) {
      model
          .background()
          .run(
              this,
              "Reading the method",
              progress -> outline(all.open(key)),
              outline::set,
              failure ->
                  outline.set(
                      new Outline(
                          Notice.describe(failure, "The method was not read."), List.of())));
    }
  }

  private static Outline outline(StepMethod method) {
    return new Outline(
        method.about(),
        method.steps().stream()
            .map(step -> new Part(step.name(), step.title(), step.about(), step.caseNames().size()))
            .toList());
  }

  /** Solves the puzzle by the method. A solved one is scrambled first. */
  public void show() {
    stepping.unmask();
    model
        .edits()
        .add(
            () -> {
              playback.endPreview();
              model.interrupt();
              if (model.position().getValue().looksLike(model.goal().getValue())) {
                model.scramble();
              }
            });
    model.edits().add(stepping::solve);
  }

  /** Reviews a scramble with a solve below it, or a link to one. */
  public void review(String text) {
    Definition definition = model.opened().getValue().definition();
    model
        .edits()
        .<Reconstruction>add(
            "Reading the solve",
            () -> () -> Reconstruction.parse(definition, text),
            stepping::review,
            failure -> mistake.set(Notice.describe(failure, "")));
  }

  /** Returns what is wrong with the text to review, or "". */
  public ObservableValue<String> mistake() {
    return mistake;
  }
}
