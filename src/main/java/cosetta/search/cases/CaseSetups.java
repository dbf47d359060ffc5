package cosetta.search.cases;

import cosetta.group.Permutation;
import cosetta.group.Progress;
import cosetta.notation.Turn;
import cosetta.puzzle.Puzzle;
import cosetta.solve.word.Alphabet;
import cosetta.solve.word.PowerWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Setups for thousands of cases at once, as products of a few short ones. Two short words that take
 * the step's pieces to the same places make a short setup, and Dijkstra's search joins those.
 */
public final class CaseSetups {
  /** Enough for all words of four turns on a cube, and so for all its setups of eight. */
  private static final int MOST_WORDS = 50_000;

  private static final int MOST_POINTS = 8_000_000;

  /** The ways to go on from each case. More give shorter setups, and take longer. */
  private static final int MOST_EDGES = 128;

  /** The chain does about as well as a product of this many turns. */
  private static final int LONGEST = 32;

  private final Puzzle puzzle;
  private final StepPositions positions;
  private final List<Word> adjustments = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final @Nullable Word[] reached;

  private record Word(@Nullable Word before, List<Turn> last, Permutation element, int length) {
    Word then(Word next) {
      return new Word(this, next.turns(), element.then(next.element), length + next.length);
    }

    Word inverse() {
      return new Word(null, Turn.inverse(turns()), element.inverse(), length);
    }

    List<Turn> turns() {
      return before == null ? last : Stream.concat(before.turns().stream(), last.stream()).toList();
    }
  }

  private record Reach(int number, Word word) {}

  /** Takes the step's classes, solved's first, and its adjustments, nothing first. */
  public CaseSetups(
      Puzzle puzzle,
      StepPositions positions,
      CaseClasses classes,
      List<CaseClasses.Coset> all,
      Map<Permutation, List<Turn>> free) {
    this.puzzle = puzzle;
    this.positions = positions;
    free.forEach((element, turns) -> adjustments.add(new Word(null, turns, element, turns.size())));
    for (int number = 0; number < all.size(); number++) {
      Progress.checkCancelled();
      for (String member : classes.members(positions.colours(all.get(number).key()))) {
        numbers.put(member, number);
      }
    }
    reached = new Word[all.size()];
    join(seeds());
  }

  private int numberOf(int[] colours) {
    return positions.key(colours).map(numbers::get).orElse(-1);
  }

  /** Returns the shortest setups that meet in the middle, one for each case. */
  private List<Word> seeds() {
    Alphabet alphabet = new Alphabet(puzzle, Alphabet.Powers.OF_MOVES);
    List<Word> letters = new ArrayList<>();
    for (int i = 0; i < alphabet.size(); i++) {
      letters.add(
          new Word(
              null,
              PowerWords.turns(
                  alphabet.generators().get(alphabet.generatorOf(i)), alphabet.powerOf(i)),
              alphabet.letters.get(i).permutation(),
              1));
    }
    int most = Math.min(MOST_WORDS, MOST_POINTS / puzzle.layout().degree());
    int[] solved = puzzle.layout().colours();
    List<Word> words = new ArrayList<>(List.of(adjustments.get(0)));
    // A clash of hashes only loses a word, since each setup is looked up by its key.
    Map<Integer, Word> seen = new HashMap<>(Map.of(Arrays.hashCode(positions.join), words.get(0)));
    Map<Integer, Word> seeds = new HashMap<>();
    for (int at = 0; at < words.size() && words.size() < most; at++) {
      Progress.checkCancelled();
      for (Word letter : letters) {
        Word word = words.get(at).then(letter);
        Word other = seen.putIfAbsent(Arrays.hashCode(word.element.carry(positions.join)), word);
        int number =
            other == null ? 0 : numberOf(word.element.then(other.element.inverse()).carry(solved));
        if (other == null) {
          words.add(word);
        } else if (number > 0 && !seeds.containsKey(number)) {
          seeds.put(number, word.then(other.inverse()));
        }
      }
    }
    return seeds.values().stream()
        .sorted(Comparator.comparingInt(Word::length))
        .flatMap(seed -> adjustments.stream().map(first -> first.then(seed)))
        .limit(MOST_EDGES)
        .toList();
  }

  private void join(List<Word> edges) {
    PriorityQueue<Reach> queue =
        new PriorityQueue<>(
            Comparator.comparingInt((Reach one) -> one.word.length)
                .thenComparingInt(Reach::number));
    reached[0] = adjustments.get(0);
    queue.add(new Reach(0, adjustments.get(0)));
    int[] solved = puzzle.layout().colours();
    for (int left = reached.length - 1; left > 0 && !queue.isEmpty(); ) {
      Progress.checkCancelled();
      Word from = queue.remove().word;
      int[] colours = from.element.carry(solved);
      for (Word edge : edges) {
        int length = from.length + edge.length;
        int number = length > LONGEST ? -1 : numberOf(edge.element.carry(colours));
        Word known = number < 0 ? null : reached[number];
        if (number > 0 && (known == null || length < known.length)) {
          left -= known == null ? 1 : 0;
          Word word = from.then(edge);
          reached[number] = word;
          queue.add(new Reach(number, word));
        }
      }
    }
  }

  /** Returns turns that make the colours of the class with some number, if a product does. */
  public Optional<List<Turn>> of(int number, int[] colours) {
    Word word = reached[number];
    int[] solved = puzzle.layout().colours();
    for (int i = 0; word != null && i < adjustments.size(); i++) {
      int[] made = word.element.carry(adjustments.get(i).element.carry(solved));
      for (Word last : adjustments) {
        if (Arrays.equals(last.element.carry(made), colours)) {
          return Optional.of(
              puzzle.moves().simplified(adjustments.get(i).then(word).then(last).turns()));
        }
      }
    }
    return Optional.empty();
  }
}
