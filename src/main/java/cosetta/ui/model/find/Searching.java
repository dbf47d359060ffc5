package cosetta.ui.model.find;

import cosetta.app.Engine;
import cosetta.app.Feature;
import cosetta.app.FindRequest;
import cosetta.app.Ranker;
import cosetta.app.Ranking;
import cosetta.app.StepRequest;
import cosetta.group.Progress;
import cosetta.method.Ease;
import cosetta.method.Rated;
import cosetta.notation.Algorithm;
import cosetta.notation.InputException;
import cosetta.puzzle.Position;
import cosetta.search.Commutators;
import cosetta.search.Finding;
import cosetta.search.Findings;
import cosetta.search.Metric;
import cosetta.search.Query;
import cosetta.search.SearchListener;
import cosetta.search.Shortening;
import cosetta.solve.Solution;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.state.Model;
import cosetta.ui.task.Notice;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/**
 * Finding the shortest algorithms for the position. The results outlive turns of the puzzle, so
 * that they can be tried while the search goes on; other moves or another mask end them.
 */
public final class Searching extends SearchStatus {
  private static final String INVITATION =
      "Turn the puzzle or type an algorithm, then press Find for the shortest ways to solve it.";

  private final Playback playback;
  private final FindChoices options;
  private final StepGoal goal;
  private final ObservableList<Rated> results = FXCollections.observableArrayList();

  private final BooleanProperty commutatorsOnly = new SimpleBooleanProperty();
  private final BooleanProperty isStale = new SimpleBooleanProperty();

  /** The run of the latest question, whose last word is shown even if it was cancelled. */
  private Optional<SearchRun> latest = Optional.empty();

  private boolean isShortening;
  private boolean isOfStep;

  /** The position that was shown when the question was asked. */
  private Position asked;

  /** The position that the results are played from. */
  private Position start;

  public Searching(Model model, Playback playback, FindChoices options, StepGoal goal) {
    super(model, INVITATION);
    this.goal = goal;
    this.playback = playback;
    this.options = options;
    asked = model.position().getValue();
    start = asked;
    model
        .engine()
        .subscribe(
            (before, after) -> {
              commutatorsOnly.set(commutatorsOnly.get() && after.can(Feature.COMMUTATORS));
              forget();
            });
    model.watch(
        motion ->
            isStale.set(!isShortening && !playback.isPreview() && !motion.to().equals(asked)));
  }

  public FindChoices options() {
    return options;
  }

  public StepGoal goal() {
    return goal;
  }

  /** Returns whether Find lists commutators alone; a result's text then has its brackets. */
  public BooleanProperty commutatorsOnly() {
    return commutatorsOnly;
  }

  /** Returns the algorithms found so far; once the search ends, in the chosen order. */
  public ObservableList<Rated> results() {
    return results;
  }

  /** Returns whether the puzzle has been changed since the question was asked. */
  public ObservableValue<Boolean> isStale() {
    return isStale;
  }

  private void forget() {
    latest = Optional.empty();
    isShortening = false;
    background.drop(this);
    results.clear();
    end(INVITATION, false);
  }

  /** Searches in the background; while a result is being tried, for the position before that. */
  public void find() {
    ask(this::findNow);
  }

  /** Asks once the earlier edits are made. A field that cannot be read ends any search. */
  private void ask(Runnable asking) {
    model
        .edits()
        .add(
            () -> {
              try {
                asking.run();
              } catch (InputException mistake) {
                latest = Optional.empty();
                background.drop(this);
                end(Notice.describe(mistake), true);
              }
            });
  }

  private void findNow() {
    Query query = options.query();
    long bytes = options.bytes();
    if (!goal.choice().get().equals(StepGoal.Choice.SOLVED)
        && (commutatorsOnly.get()
            || options.making().get()
            || !options.adjusting().get().isBlank())) {
      throw new InputException(
          "A step has its own adjusting moves, and is neither made nor done by commutators. Take"
              + " those choices off, or aim for Solved.");
    }
    SearchRun run = begin(false);
    Engine engine = model.engine().getValue();
    FindRequest request =
        new FindRequest(asked, model.goal().getValue(), query, options.metric().get());
    isOfStep =
        !goal.choice().get().equals(StepGoal.Choice.SOLVED)
            && goal.side().get() != StepRequest.Side.NORMAL;
    start = options.making().get() ? request.goal() : asked;
    if (commutatorsOnly.get()) {
      Ranker ranker = asWritten(engine, query);
      keeping(
          run,
          "Trying commutators",
          ranker,
          listener -> {
            Commutators.Found found = engine.commutators(request, listener);
            return new Answer(
                found.commutators().stream()
                    .map(
                        one ->
                            new Rated(
                                one.finding(), one.written(), ranker.rate(one.finding()).ease()))
                    .toList(),
                SearchReport.outcome(found, query),
                !found.findings().isReachable());
          });
    } else {
      Supplier<StepGoal.Search> prepared = goal.search(engine, request, options.ranking());
      background.run(
          this,
          "Searching",
          progress -> holding(bytes, () -> answer(prepared.get(), run, progress, query)),
          this::show,
          failure -> fail(run, failure));
    }
  }

  /** What a search leaves on show. */
  private record Answer(List<Rated> algorithms, String outcome, boolean isRefused) {}

  private static Answer answer(
      StepGoal.Search search, SearchRun run, Progress progress, Query query) {
    Ranker ranker = search.ranker();
    Findings findings = search.run().apply(run.listener(progress, ranker::rate));
    List<Rated> listed = ranker.listed(findings);
    return new Answer(
        listed,
        SearchReport.outcome(findings, query) + SearchReport.order(findings, listed, ranker),
        !findings.isReachable());
  }

  private Ranker asWritten(Engine engine, Query query) {
    return goal.steps()
        .ranker(engine, new Ranking(Ranking.Order.LENGTH, options.hands().get()), query);
  }

  /** Starts work that ends with the best that it has when it is cancelled, and shows that too. */
  private void keeping(
      SearchRun run, String title, Ranker ranker, Function<SearchListener, Answer> work) {
    background.run(
        this,
        title,
        progress -> {
          Answer answer = work.apply(run.listener(progress, ranker::rate));
          background.publish(() -> latest.filter(run::equals).ifPresent(same -> show(answer)));
          return answer;
        },
        answer -> {},
        failure -> fail(failure, "Cancelled."));
  }

  /** Looks in the background for an algorithm with the same effect in fewer turns. */
  public void shorten(String algorithm) {
    ask(() -> shortenNow(algorithm));
  }

  private void shortenNow(String algorithm) {
    if (algorithm.isBlank()) {
      throw new InputException("Type the algorithm to shorten.");
    }
    Optional<Duration> time = options.time();
    // The finder's tables may be held at the same time.
    long bytes = options.bytes() / 4;
    SearchRun run = begin(true);
    Engine engine = model.engine().getValue();
    Metric metric = options.metric().get();
    start = engine.puzzle().solved();
    Ranker ranker = asWritten(engine, Query.SHORTEST);
    keeping(
        run,
        "Shortening",
        ranker,
        listener -> {
          Shortening best = holding(bytes, () -> engine.shorten(algorithm, metric, time, listener));
          return new Answer(
              List.of(ranker.rate(best.algorithm())), SearchReport.outcome(best), false);
        });
  }

  private SearchRun begin(boolean shortens) {
    isShortening = shortens;
    playback.endPreview();
    model.interrupt();
    results.clear();
    asked = model.position().getValue();
    isStale.set(false);
    end("", false);
    SearchRun run = begin("Preparing the search", this::follow);
    latest = Optional.of(run);
    return run;
  }

  private void follow(SearchRun run) {
    results.addAll(run.foundAfter(results.size()));
    outcome.set(isShortening ? "" : SearchReport.soFar(findings(1), run.depth()));
  }

  private List<Finding> findings(int most) {
    return results.stream().limit(most).map(Rated::finding).toList();
  }

  private void fail(SearchRun run, Throwable failure) {
    follow(run);
    // The finder tells of a shortest algorithm first.
    int atLeast = results.isEmpty() ? run.depth() : results.get(0).finding().length();
    Findings found =
        new Findings(List.of(), atLeast, findings(results.size()), Findings.Ending.CANCELLED);
    if (options.order().get() == Ranking.Order.EASE) {
      FXCollections.sort(results, Comparator.comparingDouble(Rated::ease));
    }
    fail(failure, SearchReport.outcome(found, Query.SHORTEST));
  }

  private void show(Answer answer) {
    List<Rated> all =
        answer.algorithms().stream().filter(one -> !one.finding().turns().isEmpty()).toList();
    // Rows that the user may be clicking stay in place, unless the final order is another.
    if (all.size() >= results.size() && all.subList(0, results.size()).equals(results)) {
      results.addAll(all.subList(results.size(), all.size()));
    } else {
      results.setAll(all);
    }
    end(answer.outcome(), answer.isRefused());
  }

  /** Makes another form of an algorithm in the background, such as its mirror image. */
  public void another(
      Rated algorithm,
      BiFunction<Ease, String, Optional<Rated>> making,
      Consumer<Optional<Rated>> made) {
    Ranker ranker =
        asWritten(
            model.engine().getValue(),
            Query.SHORTEST.adjusting(Algorithm.split(options.adjusting().get())));
    background.run(
        made, "", progress -> making.apply(ranker.ease(), algorithm.finding().text()), made);
  }

  /** Plays a result from the position that it was found for. */
  public void play(int index) {
    Rated chosen = results.get(index);
    Finding finding = chosen.finding();
    // A step's turns in brackets are made on the inverse.
    boolean isOnInverse = finding.text().startsWith("(") && !isShortening && isOfStep;
    Position from =
        isOnInverse ? start.puzzle().solved().after(start.arrangement().inverse()) : start;
    model
        .edits()
        .add(
            () -> {
              if (results.contains(chosen)) {
                playback.preview(
                    from,
                    new Solution(finding.turns(), finding.text(), finding.length(), List.of()));
              }
            });
  }

  /** Returns every result, one to a line. */
  public String text() {
    return results.stream().map(Rated::written).collect(Collectors.joining("\n"));
  }
}
