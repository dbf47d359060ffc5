package cosetta.ui.model.find;

import cosetta.app.Engine;
import cosetta.app.Feature;
import cosetta.app.Ranking;
import cosetta.format.SearchSettings;
import cosetta.method.Ease;
import cosetta.notation.Algorithm;
import cosetta.notation.InputException;
import cosetta.puzzle.MoveRules;
import cosetta.search.Metric;
import cosetta.search.Query;
import cosetta.store.ByteSizes;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.Opened;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** How the user wants to search, as typed. */
public final class FindChoices {
  /** In the order of ease all are searched anyway, and a few give a choice to star from. */
  private static final int EASIEST_FOR_A_CASE = 8;

  private final Model model;

  private final ObjectProperty<Metric> metric = new SimpleObjectProperty<>(Metric.FACE);
  private final ObjectProperty<Ranking.Order> order =
      new SimpleObjectProperty<>(Ranking.Order.EASE);
  private final ObjectProperty<Ease.Hands> hands = new SimpleObjectProperty<>(Ease.Hands.BOTH);
  private final BooleanProperty making = new SimpleBooleanProperty();
  private final StringProperty slack = new SimpleStringProperty("");
  private final StringProperty adjusting = new SimpleStringProperty("");
  private final StringProperty most = new SimpleStringProperty("");
  private final StringProperty maxDepth = new SimpleStringProperty("");
  private final StringProperty seconds = new SimpleStringProperty("");
  private final StringProperty memory = new SimpleStringProperty("");
  private final BooleanProperty obeysRules = new SimpleBooleanProperty(true);
  private final BooleanProperty hasRules = new SimpleBooleanProperty();
  private MoveRules rules = MoveRules.NONE;
  private Optional<InputException> unreadRules = Optional.empty();

  public FindChoices(Model model) {
    this.model = model;

    model
        .engine()
        .subscribe(
            (before, after) -> {
              if (!after.can(Feature.ADJUSTING)) {
                adjusting.set("");
              }
            });
    model.opened().subscribe(this::startFrom);
  }

  private void startFrom(Opened opened) {
    List.of(slack, adjusting, maxDepth).forEach(field -> field.set(""));
    metric.set(Metric.FACE);
    follow(FileRules.read(() -> List.of(SearchSettings.of(opened.definition()))), 0);
  }

  /** Takes a file's rules for one of its positions, and fills the fields that it has a say in. */
  public void follow(FileRules file, int position) {
    SearchSettings settings = file.at(position);
    rules = settings.rules();
    unreadRules = file.mistake();
    hasRules.set(unreadRules.isPresent() || !rules.equals(MoveRules.NONE));
    obeysRules.set(true);
    settings.slack().ifPresent(turns -> slack.set(String.valueOf(turns)));
    settings.maxDepth().ifPresent(turns -> maxDepth.set(String.valueOf(turns)));
    if (file.each().stream().anyMatch(SearchSettings::quarterTurns)) {
      metric.set(settings.quarterTurns() ? Metric.QUARTER : Metric.FACE);
    }
  }

  /** Returns whether the definition or a file of positions limits or forbids any moves. */
  public ObservableValue<Boolean> hasRules() {
    return hasRules;
  }

  /** Returns whether a move can be free; under rules it may be blocked. */
  public ObservableValue<Boolean> mayAdjust() {
    return model.can(Feature.ADJUSTING);
  }

  public BooleanProperty obeysRules() {
    return obeysRules;
  }

  /** Returns the choices that change which algorithms are the answer, or "" if all are as usual. */
  public ObservableValue<String> summary() {
    return Bindings.createStringBinding(
        () -> describe(true),
        hands,
        metric,
        making,
        slack,
        adjusting,
        maxDepth,
        hasRules,
        obeysRules);
  }

  /** Returns the same for a step's cases, which are never made, and show their adjusting moves. */
  public ObservableValue<String> summaryForCases() {
    return Bindings.createStringBinding(
        () -> describe(false), hands, metric, slack, maxDepth, hasRules, obeysRules);
  }

  private String describe(boolean isForOne) {
    StringJoiner parts = new StringJoiner(" · ");
    if (isForOne && making.get()) {
      parts.add("making the position");
    }
    if (metric.get() != Metric.FACE) {
      parts.add(metric.get().name().toLowerCase(Locale.ROOT) + " metric");
    }
    if (hands.get() != Ease.Hands.BOTH) {
      parts.add(hands.get().name().toLowerCase(Locale.ROOT) + " hand");
    }
    if (!slack.get().isBlank()) {
      parts.add("slack " + slack.get().strip());
    }
    if (isForOne && !adjusting.get().isBlank()) {
      parts.add(adjusting.get().strip() + " free");
    }
    if (!maxDepth.get().isBlank()) {
      parts.add("to depth " + maxDepth.get().strip());
    }
    if (hasRules.get() && obeysRules.get()) {
      parts.add("within the file's move rules");
    }
    return parts.toString();
  }

  public ObjectProperty<Metric> metric() {
    return metric;
  }

  public ObjectProperty<Ranking.Order> order() {
    return order;
  }

  public ObjectProperty<Ease.Hands> hands() {
    return hands;
  }

  Ranking ranking() {
    return new Ranking(order.get(), hands.get());
  }

  /** Returns whether algorithms make the position, in place of solving it. */
  public BooleanProperty making() {
    return making;
  }

  /** Returns how many turns longer than the shortest an algorithm may be. */
  public StringProperty slack() {
    return slack;
  }

  /** Returns the list of moves that are free before and after an algorithm. */
  public StringProperty adjusting() {
    return adjusting;
  }

  /** Returns how many algorithms to stop at. */
  public StringProperty most() {
    return most;
  }

  public StringProperty maxDepth() {
    return maxDepth;
  }

  public StringProperty seconds() {
    return seconds;
  }

  /** Returns the most that tables may take. */
  public StringProperty memory() {
    return memory;
  }

  /**
   * Returns the question that the fields ask; a blank one keeps its usual value.
   *
   * @throws InputException if a field cannot be read
   */
  Query query() {
    Query query = Query.SHORTEST.making(making.get()).adjusting(Algorithm.split(adjusting.get()));
    if (obeysRules.get()) {
      if (unreadRules.isPresent()) {
        throw unreadRules.get();
      }
      query = query.obeying(rules);
    }
    query = query.withSlack(number("Slack", slack, 0).orElse(0));
    query = query.withMost(number("The limit on algorithms", most, 1).orElse(query.most()));
    OptionalInt depth = number("The limit on turns", maxDepth, 0);
    query = depth.isPresent() ? query.withMaxDepth(depth.getAsInt()) : query;
    return time().map(query::withTime).orElse(query);
  }

  /** Returns the question for each case of a step, which lists few unless more are asked for. */
  Query queryForCases() {
    int usual = order.get() == Ranking.Order.EASE ? EASIEST_FOR_A_CASE : 1;
    return query().making(false).withMost(number("The limit on algorithms", most, 1).orElse(usual));
  }

  /** Returns a value that stays equal while the algorithms found for cases stay right. */
  List<Object> choicesForCases() {
    return List.of(
        metric.get(),
        ranking(),
        slack.get().strip(),
        most.get().strip(),
        obeysRules.get() ? rules : MoveRules.NONE);
  }

  /** Returns the usual limit on the tables, as it would be typed. */
  public static String usualMemory() {
    return ByteSizes.text(Engine.usualMemory());
  }

  Optional<Duration> time() {
    return number("The limit on seconds", seconds, 1).stream()
        .mapToObj(Duration::ofSeconds)
        .findFirst();
  }

  long bytes() {
    try {
      return memory.get().isBlank() ? Engine.usualMemory() : ByteSizes.parse(memory.get());
    } catch (InputException e) {
      throw e.in("Memory");
    }
  }

  private static OptionalInt number(String name, StringProperty field, int least) {
    String text = field.get().strip();
    if (text.isEmpty()) {
      return OptionalInt.empty();
    }
    if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) < least) {
      throw new InputException(
          name
              + " must be a whole number from "
              + least
              + ", of at most nine digits, not "
              + InputException.quote(text)
              + ".");
    }
    return OptionalInt.of(Integer.parseInt(text));
  }
}
