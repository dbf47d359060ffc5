package cosetta.ui.model.files;

import cosetta.app.BaseOrder;
import cosetta.app.Ranking;
import cosetta.method.Ease;
import cosetta.notation.InputException;
import cosetta.search.Metric;
import cosetta.solve.Effort;
import cosetta.solve.Method;
import cosetta.store.Choices;
import cosetta.ui.model.find.CaseSheet;
import cosetta.ui.model.find.FindChoices;
import cosetta.ui.model.find.StepChoice;
import cosetta.ui.model.solve.Solving;
import cosetta.ui.model.solve.Stepping;
import cosetta.ui.model.state.Model;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;

/** Gathers the user's choices for a workspace to keep, and makes them again when one is opened. */
public final class Remembering {
  private static final String OUTDATED = "casesOutdated";

  private final Model model;
  private final Stepping stepping;
  private final StepChoice step;
  private final CaseSheet sheet;
  private final Map<String, Choice> choices = new LinkedHashMap<>();

  /** What is being brought back. It is what counts until that is done, so that no save loses it. */
  private Optional<Choices> returning = Optional.empty();

  private record Choice(ObservableValue<?> value, Supplier<String> text, Consumer<String> make) {}

  public Remembering(
      Model model,
      Solving solving,
      Stepping stepping,
      FindChoices options,
      StepChoice step,
      CaseSheet sheet) {
    this.model = model;
    this.stepping = stepping;
    this.step = step;
    this.sheet = sheet;
    model.opened().subscribe((before, after) -> returning = Optional.empty());
    keep("effort", solving.effort(), Effort::valueOf);
    keep("textbook", solving.textbook(), Boolean::valueOf);
    // The user's own order of pieces is not kept.
    keep(
        "plan",
        solving.order(),
        name ->
            solving.orders().stream()
                .filter(order -> order != BaseOrder.OWN && order.name().equals(name))
                .findFirst()
                .orElse(BaseOrder.AUTOMATIC));
    keep("stages", solving.staging().text(), text -> text);
    keep("solver", solving.method(), Method::valueOf);
    choices.put("method", new Choice(stepping.chosen(), stepping.chosen()::get, stepping::choose));
    keep("bySteps", solving.bySteps(), Boolean::valueOf);
    keep("bottom", stepping.colours(), text -> text);
    keep("metric", options.metric(), Metric::valueOf);
    keep("ranking", options.order(), Ranking.Order::valueOf);
    keep("hands", options.hands(), Ease.Hands::valueOf);
    keep("slack", options.slack(), text -> text);
    keep("adjusting", options.adjusting(), text -> text);
    keep("most", options.most(), text -> text);
    keep("maxDepth", options.maxDepth(), text -> text);
    keep("obeysRules", options.obeysRules(), Boolean::valueOf);
  }

  private <T> void keep(String name, Property<T> value, Function<String, T> reading) {
    choices.put(
        name,
        new Choice(
            value,
            () ->
                value.getValue() instanceof Enum<?> constant
                    ? constant.name()
                    : String.valueOf(value.getValue()),
            text -> value.setValue(reading.apply(text))));
  }

  /** Has something run whenever a choice changes. */
  void watch(Runnable watcher) {
    choices.values().forEach(choice -> choice.value().subscribe((before, after) -> watcher.run()));
    step.watch(watcher);
    sheet.kept().subscribe(watcher);
  }

  Choices now() {
    return returning.orElseGet(
        () -> {
          Map<String, String> values = new HashMap<>(step.kept());
          choices.forEach((name, choice) -> values.put(name, choice.text().get()));
          values.put(OUTDATED, String.valueOf(sheet.isOutdated()));
          return new Choices(values, stepping.kept(), List.copyOf(sheet.kept().values()));
        });
  }

  /** Makes a workspace's choices, now that its puzzle is open. */
  void restore(Choices kept) {
    returning = Optional.of(kept).filter(some -> !some.equals(Choices.NONE));
    if (returning.isEmpty()) {
      return;
    }
    model
        .edits()
        .add(
            () -> {
              try {
                choices.forEach(
                    (name, choice) ->
                        Optional.ofNullable(kept.values().get(name)).ifPresent(choice.make()));
                step.restore(kept.values());
              } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
                model
                    .background()
                    .warn(
                        new InputException(
                            "The workspace's choices are damaged: " + damaged.getMessage()));
              }
            });
    model
        .edits()
        .add(() -> sheet.restore(kept.cases(), Boolean.parseBoolean(kept.values().get(OUTDATED))));
    kept.steps().ifPresent(stepping::restore);
    model.edits().add(() -> returning = Optional.empty());
  }
}
