package cosetta.cli;

import static java.util.Objects.requireNonNullElse;

import cosetta.app.CaseBook;
import cosetta.app.CaseEntry;
import cosetta.app.Feature;
import cosetta.app.Ranker;
import cosetta.app.Ranking;
import cosetta.app.SheetReport;
import cosetta.cli.option.CaseOptions;
import cosetta.cli.option.EaseOptions;
import cosetta.cli.option.FreedomOptions;
import cosetta.cli.option.GroupOptions;
import cosetta.cli.option.SearchOptions;
import cosetta.cli.option.StepOption;
import cosetta.cli.output.ExitCodes;
import cosetta.cli.output.Output;
import cosetta.format.SearchSettings;
import cosetta.group.Budget;
import cosetta.method.CaseList;
import cosetta.method.MethodStep;
import cosetta.method.NamedCase;
import cosetta.method.SheetCheck;
import cosetta.notation.InputException;
import cosetta.notation.Numbers;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.search.Case;
import cosetta.search.CaseSolver;
import cosetta.search.Cases;
import cosetta.search.Findings;
import cosetta.search.Query;
import cosetta.sheet.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "List every case of a step, and find their algorithms.")
final class CasesCommand extends PuzzleCommand {
  @Mixin SearchOptions search = new SearchOptions();

  @Mixin FreedomOptions freedom = new FreedomOptions();
  @Mixin StepOption named = new StepOption();
  @Mixin CaseOptions own = new CaseOptions();
  @Mixin EaseOptions hands = new EaseOptions();

  @Option(names = "--solve", description = "Find each case's shortest algorithms.")
  boolean solve;

  @Option(names = "--html", description = "Print the sheet as one page, with pictures.")
  boolean html;

  @Option(names = "--csv", description = "Print the sheet as a table for a spreadsheet.")
  boolean csv;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "The page's title (default: the puzzle's name).")
  @Nullable String title;

  @Option(
      names = "--star",
      paramLabel = "ALG",
      description = "Keep this algorithm for its case of the --step; solve --method then uses it.")
  List<String> stars = new ArrayList<>();

  @Option(
      names = "--unstar",
      paramLabel = "NAMES",
      split = ",",
      description = "Take the stars off these cases.")
  List<String> unstarred = new ArrayList<>();

  @Override
  boolean timesEach() {
    return solve;
  }

  @Override
  boolean keepsWhatItHas() {
    return true;
  }

  @Override
  int answer() {
    checkOptions();
    own.read();
    try {
      return listAndSolve();
    } catch (CancellationException stopped) {
      if (!Budget.current().isCancelled()) {
        throw stopped;
      }
      output.notice("cancelled before any case was listed");
      return ExitCodes.INTERRUPTED;
    }
  }

  private int listAndSolve() {
    long start = System.nanoTime();
    Puzzle puzzle = options.puzzleFor(Feature.CASES);
    SearchSettings file = solve ? search.settings(options) : SearchSettings.NONE;
    Optional<MethodStep> ofMethod = named.step(options);
    if (ofMethod.isPresent() && (!puzzle.mask().isEmpty() || !search.adjusting(puzzle).isEmpty())) {
      throw new InputException("--step has its own mask and adjusting moves");
    }
    Cases step =
        ofMethod
            .map(one -> one.cases(puzzle))
            .orElseGet(() -> freedom.cases(puzzle, search.adjusting(puzzle)));
    Query query = search.query(puzzle, file, budget.time()).adjusting(step.adjust());
    Ranking.Order usual = own.hasSheet() ? Ranking.Order.EASE : Ranking.Order.LENGTH;
    Ranker ranker =
        options
            .steps()
            .ranker(engine(), hands.ranking(requireNonNullElse(search.sort, usual)), query);
    List<String> obeyed = search.obeyed(file);
    List<Case> listed = list(step);
    Work work = Budget.current().finish(() -> prepare(ofMethod, step, listed, ranker));
    heading(work, listed.size(), obeyed);
    CaseLines lines =
        new CaseLines(
            work.cases,
            ranker,
            hands,
            search.make ? "make" : "solve",
            search.most == null && search.slack == null ? 1 : Long.MAX_VALUE);
    List<CaseEntry> all =
        solve && !Thread.currentThread().isInterrupted()
            ? work.book.solve(
                engine().with(step.puzzle(), engine().rules()),
                work.entries,
                ranker,
                search.metric(file),
                new Teller(work.entries.size()),
                (entry, index) -> lines.of(entry).forEach(this::line))
            : work.entries;
    Output.Fields last = Output.fields().put("obeyed", obeyed).millis(System.nanoTime() - start);
    boolean isCancelled = Budget.current().isCancelled();
    return Budget.current()
        .finish(
            () -> {
              print(work, all, ranker, lines, last);
              int count = step.count().intValueExact();
              return status(all, count - listed.size(), count, isCancelled);
            });
  }

  /** The cases that are asked about, before any search. */
  private record Work(
      CaseBook book, Optional<SheetCheck> check, CaseList cases, List<CaseEntry> entries) {}

  private Work prepare(
      Optional<MethodStep> ofMethod, Cases step, List<Case> listed, Ranker ranker) {
    CaseBook book = options.steps().book("", ofMethod, step, listed);
    Optional<SheetCheck> check = own.check(book.all());
    CaseList all = check.map(SheetCheck::cases).orElse(book.all());
    CaseList cases = own.picked(all);
    stars.forEach(text -> GroupOptions.within("--star", () -> all.place(text)));
    if (!unstarred.isEmpty()) {
      GroupOptions.within("--unstar", () -> all.picked(unstarred))
          .cases()
          .forEach(one -> book.unstar(one.number()));
    }
    stars.forEach(book::star);
    return new Work(book, check, cases, book.entries(cases, check.isPresent(), ranker::ease));
  }

  /** An interrupt leaves the first cases, which a sheet or a choice cannot be held against. */
  private List<Case> list(Cases step) {
    List<Case> cases = new ArrayList<>();
    try {
      engine().list(step, output, cases::add);
    } catch (CancellationException stopped) {
      if (cases.isEmpty() || named.isGiven() || own.hasSheet() || !own.picks.isEmpty()) {
        throw stopped;
      }
    }
    return cases;
  }

  private void heading(Work work, int listed, List<String> obeyed) {
    Cases step = work.cases.step();
    line(
        (work.entries.size() < listed ? work.entries.size() + " of " : "")
            + Numbers.count(step.count().longValue(), "case")
            + "; solved has the chance "
            + step.solvedChance());
    if (!obeyed.isEmpty()) {
      line("obeying " + String.join("; ", obeyed));
    }
  }

  /** Prints a line for people, and ends the work once nobody reads them. */
  private void line(String text) {
    if (!output.json && !html && !csv && !output.line(text)) {
      Thread.currentThread().interrupt();
    }
  }

  private void checkOptions() {
    if (freedom.isGiven() == named.isGiven()) {
      throw new InputException(
          named.isGiven()
              ? "expected --step, or else --swap, --twist or --mix, but found both"
              : "expected the step's pieces after --swap, --twist or --mix, such as --swap @U, or"
                  + " its name after --step");
    }
    if (Stream.of(html, csv, output.json).filter(isGiven -> isGiven).count() > 1) {
      throw new InputException("expected only one of --html, --csv and --json");
    }
    if (title != null && !html) {
      throw new InputException("--title needs --html");
    }
    if (!named.isGiven() && !(stars.isEmpty() && unstarred.isEmpty())) {
      throw new InputException("--star and --unstar go with --step");
    }
    if (own.hasSheet() && search.make) {
      throw new InputException(
          "a sheet's algorithms solve their cases, so --make does not go with it");
    }
    if (!solve && search.shapesASearch()) {
      throw new InputException("the options of a search need --solve");
    }
  }

  private void print(
      Work work, List<CaseEntry> all, Ranker ranker, CaseLines lines, Output.Fields last) {
    Optional<SheetReport> report = work.check.map(check -> new SheetReport(check, all));
    if (output.json) {
      Output.Fields fields =
          Output.fields()
              .put(
                  "count",
                  own.picks.isEmpty() ? work.cases.step().count().intValueExact() : all.size())
              .put("solvedChance", work.cases.step().solvedChance())
              .rows(
                  "groups",
                  List.copyOf(work.cases.groups().entrySet()),
                  group ->
                      Output.fields().put("name", group.getKey()).put("about", group.getValue()))
              .rows(
                  "cases",
                  NamedCase.inTableOrder(all, CaseEntry::named),
                  one -> fields(one, ranker));
      if (solve || all.stream().anyMatch(entry -> entry.best().isPresent())) {
        fields.put("rough", ranker.ease().isRough());
      }
      report.ifPresent(one -> fields.put(SheetFields.of(one)));
      output.answer(fields.put(last), () -> "");
    } else if (html || csv) {
      int most = csv || search.most != null ? Integer.MAX_VALUE : Sheet.USUAL_ON_PAPER;
      String heading = title == null ? heading(work.cases.step()) : title;
      Sheet sheet = work.book.sheet(heading, work.cases, all, most);
      output.text(html ? sheet.html() : sheet.csv());
      work.check.ifPresent(check -> own.tellFaults(check, output));
    } else {
      List<String> rest = new ArrayList<>();
      all.stream()
          .filter(entry -> entry.findings().isEmpty())
          // A sheet's owner knows its rows, but not the cases that have only a number.
          .filter(
              entry ->
                  report.isEmpty()
                      || solve
                      || (entry.known().isEmpty() && entry.named().name().isEmpty()))
          .forEach(entry -> rest.addAll(lines.of(entry)));
      report.ifPresent(one -> rest.add(one.headline()));
      report.ifPresent(one -> rest.addAll(one.details()));
      if (solve && ranker.isByEase() && ranker.ease().isRough()) {
        rest.add(Ranker.ROUGH);
      }
      output.text(
          Output.printable(rest.stream().map(line -> line + "\n").collect(Collectors.joining())));
    }
  }

  private String heading(Cases step) {
    return named.step(options).map(MethodStep::title).orElse(step.puzzle().name());
  }

  private Output.Fields fields(CaseEntry entry, Ranker ranker) {
    Case one = entry.named().one();
    Position from = one.position();
    Output.Fields fields =
        SheetFields.of(entry.named())
            .put("setupTurns", turns(options.puzzle().solved(), one.setupTurns()))
            .put("chance", one.chance())
            .rows("sheet", entry.known(), known -> fields(from, known, ranker, hands))
            .put("star", entry.star().map(star -> fields(from, star, ranker, hands).values));
    if (solve) {
      Findings findings =
          entry.findings().orElse(new Findings(List.of(), 0, List.of(), Findings.Ending.CANCELLED));
      fields.nulls("solution", "turns").put(fields(from, findings, entry.found(), ranker, hands));
      entry.found().stream()
          .limit(1)
          .forEach(first -> fields.put(fields(from, first, ranker, hands)));
    }
    return fields;
  }

  private int status(List<CaseEntry> all, int unlisted, int count, boolean isCancelled) {
    long unsearched = all.stream().filter(one -> one.findings().isEmpty()).count();
    long late =
        all.stream()
            .flatMap(one -> one.findings().stream())
            .filter(found -> found.ending() == Findings.Ending.TIME && found.algorithms().isEmpty())
            .count();
    if (unlisted > 0) {
      output.notice(
          (isCancelled ? "cancelled with " : "undecided: the time ran out with ")
              + Numbers.count(unlisted, "case")
              + " of "
              + count
              + " left to list");
    } else if (solve && unsearched > 0) {
      output.notice(
          "cancelled with "
              + Numbers.count(unsearched, "case")
              + " of "
              + all.size()
              + " left to solve");
    }
    if (late > 0) {
      output.notice(
          "undecided: the time ran out on "
              + Numbers.count(late, "case")
              + " before an algorithm was found");
    }
    return late > 0 || unlisted > 0 ? ExitCodes.UNDECIDED : 0;
  }

  /** Says in the progress which case is at work. */
  private final class Teller implements CaseSolver.Listener {
    private final int count;

    Teller(int count) {
      this.count = count;
    }

    @Override
    public void starting(int index) {
      output.within("Case " + (index + 1) + " of " + count);
    }

    @Override
    public void searching(int depth, double fraction, long positionsPerSecond) {
      output.searching(depth, fraction, positionsPerSecond);
    }

    @Override
    public void report(String doing, double fraction) {
      output.report(doing, fraction);
    }
  }
}
