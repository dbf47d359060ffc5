package cosetta.ui.model.find;

import cosetta.app.CaseEntry;
import cosetta.method.Rated;
import cosetta.notation.InputException;
import cosetta.notation.Turn;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.search.Finding;
import cosetta.search.Findings;
import cosetta.store.Choices;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the searches of a step's cases into what a workspace keeps, and back. */
final class KeptCases {
  private KeptCases() {}

  static Choices.SearchedCase of(CaseEntry entry) {
    Findings findings = entry.findings().orElseThrow();

    return new Choices.SearchedCase(
        entry.named().number(),
        findings.atLeast(),
        findings.ending().name(),
        entry.found().stream().map(KeptCases::kept).toList(),
        findings.algorithms().stream()
            .findFirst()
            .map(shortest -> kept(new Rated(shortest, shortest.text(), 0))));
  }

  private static Choices.Kept kept(Rated rated) {
    Finding finding = rated.finding();
    return new Choices.Kept(
        finding.turns().stream()
            .map(turn -> turn.move() + " " + turn.power())
            .collect(Collectors.joining(" ")),
        finding.text(),
        rated.written(),
        finding.length(),
        (int) Math.round(10 * rated.ease()));
  }

  /** Returns the entries whose kept algorithms have been replayed, and solve them. */
  static List<CaseEntry> restored(List<CaseEntry> entries, List<Choices.SearchedCase> kept) {
    Map<Integer, CaseEntry> byNumber = new HashMap<>();
    entries.forEach(entry -> byNumber.put(entry.named().number(), entry));
    return kept.stream()
        .flatMap(
            one ->
                Optional.ofNullable(byNumber.get(one.number()))
                    .flatMap(entry -> restored(entry, one))
                    .stream())
        .toList();
  }

  private static Optional<CaseEntry> restored(CaseEntry entry, Choices.SearchedCase kept) {
    Position start = entry.named().one().position();
    try {
      List<Rated> found = kept.algorithms().stream().map(KeptCases::rated).toList();
      List<Finding> all =
          Stream.concat(kept.shortest().map(KeptCases::rated).stream(), found.stream())
              .map(Rated::finding)
              .distinct()
              .sorted(Comparator.comparingInt(Finding::length))
              .toList();
      Findings findings =
          new Findings(List.of(), kept.atLeast(), all, Findings.Ending.valueOf(kept.ending()));
      return Optional.of(entry.withSearch(Optional.of(findings), found))
          .filter(unused -> all.stream().allMatch(finding -> solves(start, finding)));
    } catch (InputException | IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  private static Rated rated(Choices.Kept kept) {
    String[] words = kept.turns().split(" ", -1);
    List<Turn> turns =
        IntStream.range(0, words.length / 2)
            .mapToObj(i -> new Turn(words[2 * i], Integer.parseInt(words[2 * i + 1])))
            .toList();
    return new Rated(
        new Finding(turns, kept.text(), kept.length()), kept.written(), kept.tenths() / 10.0);
  }

  private static boolean solves(Position start, Finding finding) {
    Puzzle puzzle = start.puzzle();
    Position end = start.after(puzzle.moves().element(finding.turns()));
    return puzzle.holdings().stream()
        .anyMatch(holding -> end.after(holding.element()).looksLike(puzzle.solved()));
  }
}
