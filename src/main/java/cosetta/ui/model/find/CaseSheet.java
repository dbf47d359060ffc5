package cosetta.ui.model.find;

import cosetta.app.CaseBook;
import cosetta.app.CaseEntry;
import cosetta.app.Engine;
import cosetta.app.Ranker;
import cosetta.app.SheetReport;
import cosetta.app.StepEngine;
import cosetta.figure.Figure;
import cosetta.figure.Plate;
import cosetta.figure.Viewpoint;
import cosetta.format.Definition;
import cosetta.format.TextFiles;
import cosetta.method.MethodStep;
import cosetta.notation.InputException;
import cosetta.notation.Numbers;
import cosetta.puzzle.Puzzle;
import cosetta.search.Case;
import cosetta.search.Cases;
import cosetta.search.Metric;
import cosetta.search.Query;
import cosetta.sheet.Sheet;
import cosetta.store.Choices;
import cosetta.ui.model.state.Model;
import cosetta.ui.task.Notice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;

/**
 * The cases of the chosen step: counted as it changes, then listed and solved on request. Another
 * step, other moves or another mask end them.
 */
public final class CaseSheet extends SearchStatus {
  private static final String INVITATION =
      "Choose a step to see all of its cases, or make one of your own.";

  private final StepChoice step;
  private final FindChoices options;

  private final ObservableList<CaseEntry> cases = FXCollections.observableArrayList();
  private final ObjectProperty<Optional<Count>> counted =
      new SimpleObjectProperty<>(Optional.empty());

  private final ObjectProperty<Optional<Listing>> listing =
      new SimpleObjectProperty<>(Optional.empty());
  private final StringProperty picks = new SimpleStringProperty("");
  private final StringProperty report = new SimpleStringProperty("");
  private Optional<Listing.OwnSheet> own = Optional.empty();

  /** The cases that have been searched, by their numbers, whether they are on show or not. */
  private final Map<Integer, CaseEntry> searched = new HashMap<>();

  /** The same as a workspace keeps them. After one is opened, they wait here for the listing. */
  private final ObservableMap<Integer, Choices.SearchedCase> kept =
      FXCollections.observableMap(new TreeMap<>());

  /** The options that the algorithms on show were found with. */
  private List<Object> solvedWith = List.of();

  /** Changes when results that are still on their way no longer belong on the sheet. */
  int edition;

  /** What the cases on show depend on. */
  private List<Object> shownFor = List.of();

  /** The last searches that another step or mask has ended. They come back with their question. */
  private Optional<Earlier> earlier = Optional.empty();

  private record Earlier(
      List<Object> question, List<Object> options, List<Choices.SearchedCase> cases) {}

  /** A step that has been counted, and how its cases are drawn. */
  private record Count(Cases cases, int count, Figure figure, Viewpoint viewpoint) {}

  public CaseSheet(Model model, StepChoice step, FindChoices options) {
    super(model, INVITATION);
    this.step = step;
    this.options = options;
    step.watch(this::count);
    options
        .hands()
        .subscribe(
            (before, after) -> {
              forget();
              listing.get().ifPresent(shown -> relist(own, () -> {}));
            });
  }

  /** Returns the cases that are listed, each with its algorithms once it is solved. */
  public ObservableList<CaseEntry> cases() {
    return cases;
  }

  /** Returns whether the step is counted, and has cases that are few enough to list. */
  public ObservableValue<Boolean> canList() {
    return counted.map(Optional::isPresent);
  }

  private void forget() {
    searched.clear();
    kept.clear();
  }

  /** Returns what a workspace keeps of the searches, by the cases' numbers. */
  public ObservableMap<Integer, Choices.SearchedCase> kept() {
    return kept;
  }

  /**
   * Returns whether the options have changed since the searches, so that Solve all makes them anew.
   */
  public boolean isOutdated() {
    return !kept.isEmpty() && !solvedWith.equals(options.choicesForCases());
  }

  /** Takes the searches that a workspace has kept for the step as it is now. */
  public void restore(List<Choices.SearchedCase> found, boolean isOutdated) {
    if (!found.isEmpty() && !step.isEmpty()) {
      forget();
      found.forEach(one -> kept.put(one.number(), one));
      solvedWith = isOutdated ? List.of() : options.choicesForCases();
      counted.get().ifPresent(count -> relist(own, () -> {}));
    }
  }

  private List<Object> question() {
    Puzzle puzzle = model.puzzle().getValue();
    return List.of(
        model.opened().getValue().definition().text(),
        puzzle.generators(),
        puzzle.mask(),
        step.kept(),
        options.adjusting().get());
  }

  private void count() {
    if (!kept.isEmpty()) {
      if (!searched.isEmpty() && background.lanes().getValue().contains(this)) {
        background.tell(
            Notice.info(
                "The search for the cases has stopped. Those that are solved come back with their"
                    + " step."));
      }
      earlier = Optional.of(new Earlier(shownFor, solvedWith, List.copyOf(kept.values())));
    }
    shownFor = question();
    edition++;
    background.drop(this);
    cases.clear();
    forget();
    listing.set(Optional.empty());
    // Other moves are how one looks for easier algorithms than a sheet has.
    own = own.filter(sheet -> step.named().isPresent());
    picks.set("");
    report.set("");
    counted.set(Optional.empty());
    if (step.isEmpty()) {
      end(INVITATION, false);
      return;
    }
    end(step.title() + ": counting…", false);
    earlier
        .filter(last -> last.question().equals(shownFor))
        .ifPresent(
            last -> restore(last.cases(), !last.options().equals(options.choicesForCases())));
    Supplier<Cases> chosen = step.cases();
    Definition definition = model.opened().getValue().definition();
    background.run(
        this,
        "Counting the cases",
        progress -> {
          Cases all = chosen.get();
          Figure figure = Figure.of(all.puzzle(), definition.drawing());
          return new Count(all, all.count().intValueExact(), figure, figure.showing(all.slots()));
        },
        this::show,
        failure ->
            end(
                step.title() + ": " + Notice.describe(failure, "the count was cancelled."),
                !(failure instanceof CancellationException)));
  }

  private void show(Count found) {
    if (found.count() == 0) {
      end(step.title() + ": no case but solved. Free more pieces, or allow more moves.", false);
    } else {
      counted.set(Optional.of(found));
      end(step.title() + ": " + Numbers.count(found.count(), "case") + ".", false);
      if (step.named().isPresent() || !kept.isEmpty()) {
        listThen(() -> {});
      }
    }
  }

  /** Lists the cases in the background, unless they are listed. */
  public void list() {
    model.edits().add(() -> listThen(() -> {}));
  }

  private void listThen(Runnable next) {
    step.putDown();
    if (listing.get().isPresent()) {
      next.run();
    } else if (counted.get().isPresent()) {
      relist(own, next);
    }
  }

  Listing listing() {
    return listing.get().orElseThrow();
  }

  /** Returns whether the cases are listed. */
  public ObservableValue<Boolean> isListed() {
    return listing.map(Optional::isPresent);
  }

  /** Shows the picked cases with a sheet or none. A mistake in either leaves all as it was. */
  private void relist(Optional<Listing.OwnSheet> sheet, Runnable next) {
    Cases all = counted.get().orElseThrow().cases();
    Optional<CaseBook> known = listing.get().map(Listing::book);
    Engine engine = model.engine().getValue();
    StepEngine steps = step.steps();
    String title = step.title();
    Optional<MethodStep> named = step.named();
    String wanted = picks.get();
    Ranker ranker = steps.ranker(engine, options.ranking(), Query.SHORTEST.adjusting(all.adjust()));
    List<Choices.SearchedCase> waiting =
        searched.isEmpty() ? List.copyOf(kept.values()) : List.of();
    SearchRun run = begin("Listing the cases");
    edition++;
    background.run(
        this,
        "Listing the cases",
        progress -> {
          List<Case> found = new ArrayList<>();
          if (known.isEmpty()) {
            engine.list(all, run.listener(progress), found::add);
          }
          CaseBook book = known.orElseGet(() -> steps.book(title, named, all, found));
          Listing listed = Listing.of(book, sheet, wanted, ranker::ease);
          return Map.entry(listed, KeptCases.restored(listed.entries(), waiting));
        },
        result -> {
          Listing listed = result.getKey();
          result.getValue().forEach(entry -> searched.put(entry.named().number(), entry));
          kept.keySet().retainAll(searched.keySet());
          if (result.getValue().size() < waiting.size()) {
            background.tell(
                Notice.info(
                        "Some kept algorithms do not solve their cases, which are left unsolved.")
                    .lasting());
          }
          own = sheet;
          listing.set(Optional.of(listed));
          cases.setAll(listed.entries().stream().map(this::withSearch).toList());
          end(tally(), false);
          next.run();
        },
        this::fail);
  }

  /** A search no longer holds once a sheet has the case held in another way. */
  private CaseEntry withSearch(CaseEntry entry) {
    CaseEntry known = searched.get(entry.named().number());
    return known != null && known.named().one().equals(entry.named().one())
        ? entry.withSearchOf(known)
        : entry;
  }

  /** Returns the names, numbers and groups to show, as they are typed. */
  public StringProperty picks() {
    return picks;
  }

  /** Shows only some cases, or all for "". */
  public void pick(String names) {
    picks.set(names);
    listThen(() -> relist(own, () -> {}));
  }

  /** Returns each group, with what its cases share if it has only a letter. */
  public ObservableValue<Map<String, String>> groups() {
    return listing.map(shown -> shown.map(one -> one.all().groups()).orElse(Map.of()));
  }

  /** Checks a user's sheet against the cases, which take its names and algorithms. */
  public void check(Path file) {
    int asked = edition;
    background.run(
        report,
        "Reading the sheet",
        progress -> new Listing.OwnSheet(file.toString(), TextFiles.read(file)),
        sheet -> {
          if (asked == edition) {
            picks.set("");
            listThen(() -> relist(Optional.of(sheet), () -> {}));
          }
        });
  }

  public void closeSheet() {
    picks.set("");
    listThen(() -> relist(Optional.empty(), () -> {}));
  }

  /** Returns what there is to say of the user's sheet, or "" if none is open. */
  public ObservableValue<String> report() {
    return report;
  }

  /** Lists the cases and solves them. Those solved with the same options are not solved again. */
  public void solve() {
    model.edits().add(() -> listThen(this::solveListed));
  }

  private void solveListed() {
    Query query;
    long bytes;
    try {
      query = options.queryForCases();
      bytes = options.bytes();
    } catch (InputException mistake) {
      background.drop(this);
      fail(mistake);
      return;
    }
    if (!solvedWith.equals(options.choicesForCases())) {
      solvedWith = options.choicesForCases();
      edition++;
      forget();
      cases.replaceAll(CaseEntry::unsearched);
    }
    List<Integer> open =
        IntStream.range(0, cases.size())
            .filter(i -> cases.get(i).found().isEmpty())
            .boxed()
            .toList();
    List<CaseEntry> wanted = open.stream().map(cases::get).toList();
    Engine engine = model.engine().getValue();
    Ranker ranker = step.steps().ranker(engine, options.ranking(), query);
    CaseBook book = listing().book();
    Metric metric = options.metric().get();
    int asked = edition;
    int total = cases.size();
    SearchRun run = begin("Preparing the search");
    // Cancelled work loses its result, so each case is handed over by itself.
    ObjIntConsumer<CaseEntry> done =
        (solved, index) -> background.publish(() -> fill(asked, open.get(index), solved));
    background.run(
        this,
        "Solving the cases",
        progress -> {
          BatchListener listener = new BatchListener(run.listener(progress), open, total);
          holding(bytes, () -> book.solve(engine, wanted, ranker, metric, listener, done));
          return ranker.isByEase() && ranker.ease().isRough();
        },
        isRough -> end(tally() + (isRough ? " Ease is rough on this puzzle." : ""), false),
        this::fail);
  }

  private void fill(int asked, int index, CaseEntry solved) {
    if (asked == edition) {
      searched.put(solved.named().number(), solved);
      kept.put(solved.named().number(), KeptCases.of(solved));
      cases.set(index, cases.get(index).withSearchOf(solved));
      if (!isRefused.get()) {
        outcome.set(tally());
      }
    }
  }

  /** Returns the tally of the cases, and brings the report on the user's sheet up to date. */
  private String tally() {
    report.set(
        listing
            .get()
            .flatMap(Listing::check)
            .map(check -> new SheetReport(check, List.copyOf(cases)))
            .map(one -> (one.headline() + "\n" + String.join("\n", one.details())).strip())
            .orElse(""));
    return step.title()
        + ": "
        + CaseWords.tally(cases, counted.get().map(Count::count).orElse(cases.size()));
  }

  private SearchRun begin(String doing) {
    if (!cases.isEmpty()) {
      end(tally(), false);
    }
    return begin(doing, run -> {});
  }

  private void fail(Throwable failure) {
    fail(failure, (cases.isEmpty() ? step.title() + "." : tally()) + " Cancelled.");
  }

  /** Returns the picture of a case that is listed. */
  public Plate plate(int index) {
    Count count = counted.get().orElseThrow();
    return count.figure().plate(cases.get(index).named().one().position(), count.viewpoint(), true);
  }

  /** Returns the name for an exported file, without its ending. */
  public String name() {
    return model.puzzle().getValue().name() + " " + step.title();
  }

  /**
   * Returns the slow work of making the sheet of the cases as they are now; some must be listed.
   */
  public Supplier<Sheet> sheet(boolean isForPaper) {
    String title = step.title();
    Listing shown = listing();
    List<CaseEntry> now = List.copyOf(cases);
    int most =
        isForPaper && options.most().get().isBlank() ? Sheet.USUAL_ON_PAPER : Integer.MAX_VALUE;
    return () -> shown.book().sheet(title, shown.picked(), now, most);
  }
}
