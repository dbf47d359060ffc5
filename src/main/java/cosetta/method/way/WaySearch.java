package cosetta.method.way;

import cosetta.group.Budget;
import cosetta.group.Permutation;
import cosetta.method.goal.Goal;
import cosetta.method.goal.Macro;
import cosetta.method.goal.StepMoves;
import cosetta.method.goal.StepPlan;
import cosetta.search.Findings;
import cosetta.search.Query;
import cosetta.search.SearchListener;
import cosetta.search.prune.Pieces;
import cosetta.search.spell.Orderings;
import cosetta.search.walk.Deepening;
import cosetta.search.walk.Round;
import cosetta.solve.coset.Descents;
import cosetta.solve.word.Alphabet;
import cosetta.solve.word.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** One search for the shortest ways to some aims. Rotations and adjustments are free. */
public final class WaySearch {
  private static final int DEEPEST = 5000;

  private final Searcher searcher;
  private final Alphabet alphabet;

  private final Set<Permutation> adjustments;
  private final List<Start> starts = new ArrayList<>();
  private final Map<List<Permutation>, Found> found = new LinkedHashMap<>();
  private final Deepening.Search pruned;
  private int proved;
  private int told;

  /** A word does the rest if the goal holds for the element and then the word. */
  private record Start(
      Aim aim,
      Permutation held,
      String rotation,
      Macro before,
      Macro after,
      Goal goal,
      Permutation element) {
    int extras() {
      return before.length() + after.length() + (rotation.isEmpty() ? 0 : 1);
    }
  }

  /**
   * Among ways of one length, those with fewer extras come first, and then those that keep to the
   * moves that are listed first.
   */
  private record Found(Start start, String word, int awkwardness) {
    static final Comparator<Found> ORDER =
        Comparator.comparingInt((Found one) -> one.word.length())
            .thenComparingInt(one -> one.start.extras())
            .thenComparingInt(Found::awkwardness)
            .thenComparing(Found::word);
  }

  WaySearch(
      Searcher searcher, StepPlan plan, List<Aim> aims, StepMoves moves, boolean adjustsFirst) {
    this.searcher = searcher;

    alphabet = searcher.letters.alphabet;
    pruned = searcher.deepening.search(searcher.deepening.words);
    List<Macro> firsts =
        moves.adjustments().subList(0, adjustsFirst ? moves.adjustments().size() : 1);
    adjustments = firsts.stream().map(Macro::element).collect(Collectors.toSet());
    for (Aim aim : aims) {
      for (Permutation held : moves.rotations()) {
        String rotation = plan.reach.rotation(aim.stance().held(), held);
        Permutation state = aim.stance().state().conjugate(held);
        for (Macro after : moves.adjustments()) {
          Goal goal = aim.goal(plan).turned(held).turned(after.element().inverse());
          for (Macro before : firsts) {
            searcher
                .cosets(goal)
                .member(after.element().then(state).then(before.element()))
                .ifPresent(
                    element ->
                        starts.add(new Start(aim, held, rotation, before, after, goal, element)));
          }
        }
      }
    }
    starts.sort(Comparator.comparingInt(Start::extras));
    starts.stream()
        .filter(start -> searcher.table(start.goal()).isEmpty())
        .forEach(
            start ->
                pruned.add(start.element(), Pieces.pattern(searcher.puzzle, start.goal().colours)));
  }

  /** Returns whether the moves can reach any aim. */
  public boolean isPossible() {
    return !starts.isEmpty();
  }

  /** Returns the length below which there is proved to be no way. */
  public int atLeast() {
    return found.values().stream().mapToInt(one -> one.word().length()).min().orElse(proved);
  }

  /** Returns the best of the ways that have been found, in order. */
  public List<StepWay> ways(int most) {
    return found.values().stream().sorted(Found.ORDER).limit(most).map(this::way).toList();
  }

  private StepWay way(Found one) {
    Start start = one.start();
    return new StepWay(
        start.aim(),
        Macro.joined(
            start.rotation(),
            start.before().text(),
            searcher.text(one.word().toCharArray()),
            start.after().text()),
        start.held(),
        one.word().length(),
        "");
  }

  /**
   * Searches as a query says, and leaves off before a round of more than so many positions. It
   * returns why it ended.
   */
  public Findings.Ending run(
      Query query, double mostWork, SearchListener listener, Optional<Consumer<StepWay>> hearer) {
    Budget budget = Budget.current().within(query.time()).telling(listener);
    Round.Listener collector =
        new Round.Listener() {
          @Override
          public void found(char[] word) {
            for (Found one : budget.isOver() ? List.<Found>of() : take(word)) {
              if (told++ < query.most()) {
                hearer.ifPresent(ear -> ear.accept(way(one)));
              }
              if (told >= query.most()) {
                budget.stop();
              }
            }
          }

          @Override
          public void searching(int depth, double fraction, long positionsPerSecond) {
            listener.searching(depth, fraction, positionsPerSecond);
          }
        };
    try {
      for (;
          proved
                  <= Math.min(
                      query.maxDepth().orElse(DEEPEST),
                      found.isEmpty() ? DEEPEST : (long) atLeast() + query.slack())
              && pruned.hasWords(proved);
          proved++) {
        if (pruned.expected(proved) > mostWork) {
          return Findings.Ending.BOUNDED;
        }
        descend(budget, collector);
        pruned.round(proved, budget, collector);
        budget.check();
      }
      return Findings.Ending.COMPLETE;
    } catch (CancellationException stopped) {
      return found.size() >= query.most()
          ? Findings.Ending.COUNT
          : budget.isCancelled() ? Findings.Ending.CANCELLED : Findings.Ending.TIME;
    }
  }

  private void descend(Budget budget, Round.Listener collector) {
    for (Start start : starts) {
      searcher
          .table(start.goal())
          .ifPresent(
              table -> {
                char[] element = Word.narrow(start.element());
                int distance = table.distance(element);
                if (distance <= proved) {
                  new Descents(table, element, distance, proved) {
                    @Override
                    protected boolean arrive() {
                      collector.found(word);
                      return budget.isOver();
                    }
                  }.run();
                }
              });
    }
  }

  /** Returns the ways that a word is, without those that were known. */
  private List<Found> take(char[] word) {
    Permutation element = alphabet.word(word).permutation();
    String text = String.valueOf(word);
    List<Found> fresh = new ArrayList<>();
    for (Start start : starts) {
      if (start.goal().holds(start.element().then(element)) && !isPadded(start, word)) {
        Found one = new Found(start, text, text.chars().map(alphabet::generatorOf).sum());
        List<Permutation> key = realTurns(start, word);
        if (!found.containsKey(key)) {
          fresh.add(one);
        }
        found.merge(key, one, BinaryOperator.minBy(Found.ORDER));
      }
    }
    return fresh;
  }

  /**
   * The same turns of the real layers are one way, however the puzzle is held for them, and in
   * whichever order commuting ones come.
   */
  private List<Permutation> realTurns(Start start, char[] word) {
    Permutation back = start.held().inverse().then(start.aim().stance().held());
    List<Permutation> turns = new ArrayList<>();
    for (char letter : word) {
      Permutation turn = alphabet.letters.get(letter).permutation().conjugate(back);
      int place = turns.size();
      for (int i = place - 1; i >= 0 && turn.commutesWith(turns.get(i)); i--) {
        place = Arrays.compare(turn.images(), turns.get(i).images()) < 0 ? i : place;
      }
      turns.add(place, turn);
    }
    return turns;
  }

  /** Whether a word starts with an adjustment, or goes on after it has reached the goal. */
  private boolean isPadded(Start start, char[] word) {
    if (found.isEmpty() || atLeast() == word.length) {
      return false;
    }
    Orderings orderings =
        new Orderings(
            String.valueOf(word)
                .chars()
                .mapToObj(letter -> alphabet.letters.get(letter).permutation())
                .toList());
    return orderings.canStartWith(adjustments::contains)
        || orderings.hasBeginning(start.element(), start.goal()::holds);
  }
}
