package cosetta.puzzle;

import cosetta.group.Permutation;
import cosetta.notation.Algorithm;
import cosetta.notation.InputException;
import cosetta.notation.Turn;
import cosetta.notation.Vocabulary;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** A puzzle's moves by name: reading, evaluating, simplifying and writing algorithms of them. */
public final class Moves {
  private static final int LONGEST_DIALECT_NAME = 20;
  private static final int MANY_POINTS = 500;

  private final int degree;
  private final List<Move> all;
  private final Map<String, Move> byName = new HashMap<>();
  private final Supplier<Optional<Dialect>> dialect;
  private final Map<String, BigInteger> orders = new ConcurrentHashMap<>();
  private final int longestName;

  /** Long algorithms repeat a few small powers, and ask of the same pairs whether they commute. */
  private final Map<Turn, Permutation> powers = new ConcurrentHashMap<>();

  private final Map<List<String>, Boolean> commuting = new ConcurrentHashMap<>();

  Moves(int degree, List<Move> all, Supplier<Optional<Dialect>> dialect) {
    this.degree = degree;
    this.all = List.copyOf(all);
    this.dialect = dialect;
    int longest = 1;
    for (Move move : all) {
      byName.put(move.name(), move);
    }
    for (Move move : all) {
      byName.putIfAbsent(move.spelling(), move);
      longest = Math.max(longest, Math.max(move.name().length(), move.spelling().length()));
    }
    longestName = longest;
  }

  public List<Move> all() {
    return all;
  }

  /** Returns the moves that have a role, in the definition's order. */
  public List<Move> with(Move.Role role) {
    List<Move> moves = new ArrayList<>();
    for (Move move : all) {
      if (move.role() == role) {
        moves.add(move);
      }
    }
    return moves;
  }

  public Optional<Move> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** Returns the move with a name that is known to exist. */
  public Move get(String name) {
    return find(name).orElseThrow(() -> new IllegalArgumentException("there is no move " + name));
  }

  /** Parses a text, and refuses one whose writer may well have meant other turns. */
  Algorithm parseChecked(String text) {
    Algorithm algorithm = parse(text);
    Optional<String> twofold = twofoldRun(algorithm);
    if (twofold.isPresent() && dialect.get().isPresent()) {
      algorithm = parse(dialect.get().orElseThrow().translated(text));
      twofoldRun(algorithm)
          .ifPresent(
              run -> {
                throw InputException.at(
                    text,
                    Math.max(0, text.indexOf(run)),
                    InputException.quote(run)
                        + " is no move, and can be parted into moves in more than one way; put"
                        + " spaces between them");
              });
    }
    check(algorithm.names());
    return algorithm;
  }

  /** Returns a list's texts in today's names, if any one of them shows that they are in others. */
  List<String> inOneDialect(List<String> texts) {
    return texts.stream().anyMatch(text -> twofoldRun(parse(text)).isPresent())
            && dialect.get().isPresent()
        ? List.of(dialect.get().orElseThrow().translated(String.join("\0", texts)).split("\0", -1))
        : texts;
  }

  private Optional<String> twofoldRun(Algorithm algorithm) {
    return algorithm.runs().stream()
        .filter(run -> run.chars().allMatch(Character::isUpperCase) && partings(run) > 1)
        .findFirst();
  }

  /** Counts, up to two, the ways to part a word into the puzzle's own names. */
  private int partings(String word) {
    int[] ways = new int[word.length() + 1];
    ways[0] = 1;
    for (int end = 1; end <= word.length(); end++) {
      for (int start = Math.max(0, end - longestName); start < end; start++) {
        if (byName.containsKey(word.substring(start, end))) {
          ways[end] = Math.min(2, ways[end] + ways[start]);
        }
      }
    }
    return ways[word.length()];
  }

  /** Refuses names that the shape objects to. The puzzle's own alone are always right. */
  void check(Collection<String> names) {
    if (!byName.keySet().containsAll(names)) {
      dialect
          .get()
          .flatMap(more -> more.objection(names))
          .ifPresent(
              why -> {
                throw new InputException(why).liftedBy(InputException.Remedy.FACE_NAMES);
              });
    }
  }

  /** The shape's names are tried second, since finding the shape takes time. */
  Algorithm parse(String text) {
    Vocabulary own =
        new Vocabulary(byName::containsKey, longestName, this::isFurther, this::isRotation);
    try {
      return Algorithm.parse(text, own);
    } catch (InputException mistake) {
      if (!mistake.problem().startsWith("there is no move") || dialect.get().isEmpty()) {
        throw mistake;
      }
      Algorithm wider =
          Algorithm.parse(
              text,
              new Vocabulary(
                  name -> byName.containsKey(name) || isFurther(name),
                  Math.max(longestName, LONGEST_DIALECT_NAME),
                  name -> false,
                  this::isRotation));
      for (String run : wider.runs()) {
        // A cube's inner layers give it a move e, and with that "sexy" and "red" would be played.
        if (run.matches("(?=.*e)[a-z]{3,}") && !byName.containsKey("e")) {
          throw InputException.at(
              text,
              text.indexOf(run),
              InputException.quote(run)
                  + " could be a word or moves; put // before a note, or spaces between moves");
        }
      }
      return wider;
    }
  }

  private boolean isFurther(String name) {
    return dialect.get().flatMap(more -> more.move(name)).isPresent();
  }

  private boolean isRotation(String name) {
    return Move.isRotationName(name)
        && find(name).filter(move -> move.role() == Move.Role.GENERATOR).isEmpty();
  }

  boolean isPlain(Algorithm algorithm) {
    return byName.keySet().containsAll(algorithm.names());
  }

  /** Returns what an algorithm does to the points. */
  public Permutation element(Algorithm algorithm) {
    if (isPlain(algorithm)) {
      return algorithm.evaluate(degree, name -> get(name).element());
    }
    Dialect more = dialect.get().orElseThrow();
    return onPuzzle(more, algorithm.evaluate(more.degree(), name -> inDialect(more, name)));
  }

  /** Returns what turns of the puzzle's own moves do to the points. */
  public Permutation element(List<Turn> turns) {
    Permutation product = Permutation.identity(degree);
    for (Turn turn : turns) {
      product = product.then(power(turn));
    }
    return product;
  }

  private Permutation power(Turn turn) {
    Permutation element = get(turn.move()).element();
    return turn.power() < -2 || turn.power() > 2
        ? element.power(turn.power())
        : powers.computeIfAbsent(turn, unused -> element.power(turn.power()));
  }

  private boolean commute(Move one, Move other) {
    return degree < MANY_POINTS
        ? one.element().commutesWith(other.element())
        : commuting.computeIfAbsent(
            List.of(one.name(), other.name()),
            unused -> one.element().commutesWith(other.element()));
  }

  private static Permutation inDialect(Dialect dialect, String name) {
    return dialect
        .move(name)
        .orElseThrow(
            () ->
                new InputException(
                    InputException.quote(name) + " is no turn of this puzzle's shape"));
  }

  private static Permutation onPuzzle(Dialect dialect, Permutation product) {
    return dialect
        .onPuzzle(product)
        .orElseThrow(
            () ->
                new InputException(
                    "these moves shift pieces that the puzzle's definition leaves out"));
  }

  /** Returns an algorithm turn by turn, or as one step if it has more than {@code most} turns. */
  public List<Step> steps(Algorithm algorithm, int most) {
    List<Step> whole = List.of(new Step("(algorithm)", element(algorithm)));
    List<Turn> turns = algorithm.unrolled(most).orElse(null);
    if (turns == null) {
      return whole;
    }
    if (isPlain(algorithm)) {
      return turns.stream().map(this::step).toList();
    }
    Dialect more = dialect.get().orElseThrow();
    List<Step> steps = new ArrayList<>();
    Permutation product = Permutation.identity(more.degree());
    Permutation before = Permutation.identity(degree);
    for (Turn turn : turns) {
      product = product.then(inDialect(more, turn.move()).power(turn.power()));
      Permutation after = more.onPuzzle(product).orElse(null);
      if (after == null) {
        return whole;
      }
      steps.add(new Step(text(List.of(turn)), before.inverse().then(after)));
      before = after;
    }
    return steps;
  }

  /** Returns one turn of the puzzle's own moves as a step. */
  public Step step(Turn turn) {
    return new Step(text(List.of(turn)), element(List.of(turn)));
  }

  /** Joins turns of one move that only commuting moves part, and takes each power the short way. */
  public List<Turn> simplified(List<Turn> turns) {
    return simplified(turns, new ArrayList<>());
  }

  /**
   * Returns, for each turn of {@link #simplified}, the index of the first turn that went into it.
   */
  public int[] origins(List<Turn> turns) {
    List<Integer> origins = new ArrayList<>();
    simplified(turns, origins);
    return origins.stream().mapToInt(origin -> origin).toArray();
  }

  private List<Turn> simplified(List<Turn> turns, List<Integer> origins) {
    List<Turn> kept = new ArrayList<>();
    int index = 0;
    for (Turn turn : turns) {
      Move move = get(turn.move());
      int at = kept.size() - 1;
      while (at >= 0
          && !kept.get(at).move().equals(move.name())
          && commute(get(kept.get(at).move()), move)) {
        at--;
      }
      BigInteger sum =
          at >= 0 && kept.get(at).move().equals(move.name())
              ? shortWay(move, (long) turn.power() + kept.get(at).power())
              : null;
      boolean joins = sum != null && sum.bitLength() < Integer.SIZE;
      int power = (sum != null && joins ? sum : shortWay(move, turn.power())).intValue();
      if (joins) {
        kept.remove(at);
      }
      int origin = joins ? origins.remove(at) : index;
      index++;
      if (power != 0) {
        origins.add(joins ? at : kept.size(), origin);
        kept.add(joins ? at : kept.size(), new Turn(move.name(), power));
      }
    }
    return kept;
  }

  private BigInteger shortWay(Move move, long power) {
    BigInteger order = orders.computeIfAbsent(move.name(), unused -> move.element().order());
    BigInteger rest = BigInteger.valueOf(power).mod(order);
    return rest.shiftLeft(1).compareTo(order) > 0 ? rest.subtract(order) : rest;
  }

  /** Counts turns: any power of a move is one, and a rotation none. */
  public int length(List<Turn> turns) {
    int length = 0;
    for (Turn turn : turns) {
      Move.Role role = get(turn.move()).role();
      boolean rotates =
          role == Move.Role.ROTATION || (role == Move.Role.ALIAS && isRotation(turn.move()));
      length += rotates ? 0 : 1;
    }
    return length;
  }

  /** Writes turns so that they read back the same, even where R2 is itself a move's name. */
  public String text(List<Turn> turns) {
    StringJoiner text = new StringJoiner(" ");
    for (Turn turn : turns) {
      String plain = turn.toString();
      boolean misread = false;
      for (int end = turn.move().length() + 1; end <= plain.length(); end++) {
        misread |= byName.containsKey(plain.substring(0, end));
      }
      text.add(misread ? new Turn("(" + turn.move() + ")", turn.power()).toString() : plain);
    }
    return text.toString();
  }

  Optional<Dialect> dialect() {
    return dialect.get();
  }
}
