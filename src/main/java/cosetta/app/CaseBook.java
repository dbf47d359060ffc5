package cosetta.app;

import cosetta.format.Definition;
import cosetta.group.Progress;
import cosetta.method.CaseList;
import cosetta.method.Ease;
import cosetta.method.MethodStep;
import cosetta.method.NamedCase;
import cosetta.method.Rated;
import cosetta.notation.InputException;
import cosetta.search.Case;
import cosetta.search.CaseSolver;
import cosetta.search.Cases;
import cosetta.search.Metric;
import cosetta.search.SolvedCase;
import cosetta.sheet.Sheet;
import cosetta.store.AtomicFiles;
import cosetta.store.Stars;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One step's cases as a user keeps them: named, solved, starred and written out. */
public final class CaseBook {
  private final Definition definition;
  private final Supplier<Stars> stars;
  private final String title;
  private final CaseList all;

  /** Takes the cases that have been listed, and the step of a method that they are, if any. */
  CaseBook(
      Definition definition,
      Supplier<Stars> stars,
      String title,
      Optional<MethodStep> named,
      Cases step,
      List<Case> listed) {
    this.definition = definition;
    this.stars = stars;
    this.title = title;
    all =
        named.map(one -> CaseList.of(one, step, listed)).orElseGet(() -> CaseList.of(step, listed));
  }

  /** Returns every case, by its usual name if it has one. */
  public CaseList all() {
    return all;
  }

  /** Returns some of the cases with their rows and stars, before any search. */
  public List<CaseEntry> entries(CaseList cases, boolean isOwn, Supplier<Ease> ease) {
    Map<Integer, Rated> starred = new HashMap<>();
    for (String text :
        title.isEmpty() ? List.<String>of() : stars.get().read().getOrDefault(title, List.of())) {
      place(cases, text)
          .ifPresent(one -> starred.put(one.number(), rate(ease.get(), one.applied())));
    }
    // The method's algorithms need not keep to chosen moves.
    Map<Integer, List<NamedCase.Row>> usual = new HashMap<>();
    if (isOwn && all.step().puzzle().generators().equals(definition.puzzle().generators())) {
      all.cases().forEach(one -> usual.put(one.number(), one.rows()));
    }
    List<CaseEntry> entries = new ArrayList<>();
    for (NamedCase one : cases.cases()) {
      Progress.checkCancelled();
      entries.add(
          new CaseEntry(
              one,
              one.rows().stream().map(row -> rate(ease.get(), row.algorithm())).toList(),
              isOwn,
              usual.getOrDefault(one.number(), List.of()).stream()
                  .map(row -> rate(ease.get(), row.algorithm()))
                  .toList(),
              Optional.ofNullable(starred.get(one.number())),
              Optional.empty(),
              List.of()));
    }
    return entries;
  }

  private static Rated rate(Ease ease, String algorithm) {
    return ease.rate(algorithm).orElseThrow();
  }

  /** A star may be for a case that is not picked, or that the moves in use cannot make. */
  private static Optional<CaseList.Placed> place(CaseList cases, String algorithm) {
    try {
      return Optional.of(cases.place(algorithm));
    } catch (InputException ofAnotherCase) {
      return Optional.empty();
    }
  }

  /**
   * Stars an algorithm for whichever case it solves, in place of any other, and returns that case's
   * number.
   *
   * @throws InputException if it solves none
   */
  public int star(String algorithm) {
    CaseList.Placed placed = all.place(algorithm);
    replace(placed.number(), List.of(placed.core()));
    return placed.number();
  }

  public void unstar(int number) {
    replace(number, List.of());
  }

  private void replace(int number, List<String> with) {
    try {
      stars
          .get()
          .change(
              title,
              before ->
                  Stream.concat(
                          before.stream()
                              .filter(
                                  text ->
                                      place(all, text)
                                          .filter(one -> one.number() == number)
                                          .isEmpty()),
                          with.stream())
                      .toList());
    } catch (IOException e) {
      throw AtomicFiles.unwritten(stars.get().file(), e);
    }
  }

  /**
   * Solves entries in turn, and tells each with its index as it is done. Cancelling keeps those
   * that are.
   */
  public List<CaseEntry> solve(
      Engine engine,
      List<CaseEntry> entries,
      Ranker ranker,
      Metric metric,
      CaseSolver.Listener progress,
      ObjIntConsumer<CaseEntry> done) {
    List<CaseEntry> solved = new ArrayList<>(entries);
    engine.solveCases(
        entries.stream().map(entry -> entry.named().one()).toList(),
        ranker.searched(),
        metric,
        new CaseSolver.Listener() {
          @Override
          public void report(String doing, double fraction) {
            progress.report(doing, fraction);
          }

          @Override
          public void searching(int depth, double fraction, long positionsPerSecond) {
            progress.searching(depth, fraction, positionsPerSecond);
          }

          @Override
          public void starting(int index) {
            progress.starting(index);
          }

          @Override
          public void solved(int index, SolvedCase one) {
            CaseEntry entry = entries.get(index);
            solved.set(
                index,
                entry.withSearch(one.findings(), ranker.listed(one.findings().orElseThrow())));
            done.accept(solved.get(index), index);
          }
        });
    return solved;
  }

  /** Returns the sheet of some entries, with at most so many algorithms for each. */
  public Sheet sheet(String heading, CaseList cases, List<CaseEntry> entries, int most) {
    return Sheet.of(
        definition, heading, cases, entries.stream().map(entry -> entry.line(most)).toList());
  }
}
