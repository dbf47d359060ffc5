package cosetta.cli.option;

import cosetta.app.Ranking;
import cosetta.format.Scrambling;
import cosetta.format.SearchSettings;
import cosetta.notation.Algorithm;
import cosetta.notation.InputException;
import cosetta.notation.Numbers;
import cosetta.notation.Turn;
import cosetta.puzzle.MoveRules;
import cosetta.puzzle.Puzzle;
import cosetta.search.Metric;
import cosetta.search.Query;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which algorithms are wanted. Each overrides what a ksolve file asks. */
public final class SearchOptions {
  @Option(
      names = "--make",
      description = "Find algorithms that make the position, in place of solving it.")
  public boolean make;

  @Option(
      names = "--metric",
      paramLabel = "face|quarter|slice",
      description = "What counts as one turn (default: face).")
  @Nullable Metric metric;

  @Option(
      names = "--slack",
      paramLabel = "N",
      description = "Also list algorithms up to N turns longer than the shortest.")
  public @Nullable Integer slack;

  @Option(names = "-n", paramLabel = "N", description = "Stop at N algorithms (default: 1000).")
  public @Nullable Integer most;

  @Option(
      names = "--sort",
      paramLabel = "length|ease",
      description = "List the shortest first, or the quickest to perform; -n then cuts the list.")
  public Ranking.@Nullable Order sort;

  @Option(
      names = "--max-depth",
      paramLabel = "N",
      description = "Look at no algorithm of more than N turns.")
  @Nullable Integer maxDepth;

  @Option(
      names = "--adjust",
      paramLabel = "LIST",
      description = "These moves are free before and after: \"U\".")
  @Nullable String adjust;

  @Option(
      names = "--ignore-rules",
      description = "Pass over the files' Slack, MaxDepth, QTM, MoveLimits and forbidden moves.")
  boolean ignoreRules;

  /** Returns what the definition asks of every search. */
  public SearchSettings settings(PuzzleOptions options) {
    return ignoreRules ? SearchSettings.NONE : SearchSettings.of(options.definition());
  }

  public Metric metric(SearchSettings file) {
    return metric != null ? metric : file.quarterTurns() ? Metric.QUARTER : Metric.FACE;
  }

  public Query query(Puzzle puzzle, SearchSettings file, Optional<Duration> time) {
    Query query = Query.SHORTEST.making(make).obeying(file.rules());
    query = with(query, "--slack", slack, "Slack", file.slack(), Query::withSlack);
    query = with(query, "--max-depth", maxDepth, "MaxDepth", file.maxDepth(), Query::withMaxDepth);
    query = with(query, "-n", most, Query::withMost);
    query = with(query, "--seconds", time.orElse(null), Query::withTime);
    return with(
        query, "--adjust", adjust, (before, list) -> before.adjusting(algorithms(puzzle, list)));
  }

  public boolean adjusts() {
    return adjust != null;
  }

  /** Returns the adjusting moves. */
  public List<String> adjusting(Puzzle puzzle) {
    String list = adjust;
    return list == null
        ? List.of()
        : GroupOptions.within("--adjust", () -> algorithms(puzzle, list));
  }

  /** Returns whether any option is given but the adjusting moves. */
  public boolean shapesASearch() {
    return make
        || ignoreRules
        || metric != null
        || slack != null
        || most != null
        || sort != null
        || maxDepth != null;
  }

  private static Query with(
      Query query,
      String option,
      @Nullable Integer given,
      String keyword,
      OptionalInt file,
      BiFunction<Query, Integer, Query> change) {
    return given == null && file.isPresent()
        ? with(query, keyword, file.getAsInt(), change)
        : with(query, option, given, change);
  }

  private static <T> Query with(
      Query query, String source, @Nullable T value, BiFunction<Query, T, Query> change) {
    return value == null ? query : GroupOptions.within(source, () -> change.apply(query, value));
  }

  private static List<String> algorithms(Puzzle puzzle, String list) {
    List<String> algorithms = Algorithm.split(list);
    if (algorithms.isEmpty()) {
      throw new InputException("expected moves with commas between them, such as \"U,D\"");
    }
    algorithms.forEach(Scrambling.free(puzzle)::position);
    return algorithms;
  }

  /** Returns those of a file's settings that no option overrides, in the file's words. */
  public List<String> obeyed(SearchSettings file) {
    List<String> obeyed = new ArrayList<>();
    if (slack == null) {
      file.slack().ifPresent(turns -> obeyed.add("Slack " + turns));
    }
    if (maxDepth == null) {
      file.maxDepth().ifPresent(turns -> obeyed.add("MaxDepth " + turns));
    }
    if (metric == null && file.quarterTurns()) {
      obeyed.add("QTM");
    }
    if (!file.rules().limits().isEmpty()) {
      obeyed.add(
          file.rules().limits().stream()
              .map(SearchOptions::text)
              .collect(Collectors.joining(", ", "MoveLimits ", "")));
    }
    if (!file.rules().forbiddenPairs().isEmpty()) {
      obeyed.add(Numbers.count(file.rules().forbiddenPairs().size(), "forbidden pair"));
    }
    return obeyed;
  }

  private static String text(MoveRules.Limit limit) {
    return (limit.power().isPresent()
            ? new Turn(limit.move(), limit.power().getAsInt()).toString()
            : limit.move() + "*")
        + " "
        + limit.most();
  }
}
