package cosetta.puzzle;

import cosetta.group.Colourings;
import cosetta.group.Internal;
import cosetta.group.Permutation;
import cosetta.group.PermutationGroup;
import cosetta.notation.Algorithm;
import cosetta.notation.InputException;
import cosetta.notation.Limits;
import cosetta.notation.Turn;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A permutation puzzle: its pieces, its moves, and the generators that are in use. Immutable. */
public final class Puzzle {
  private final String name;
  private final Layout layout;
  private final Moves moves;
  private final Map<String, String> notes;
  private final List<Generator> generators;
  private final Supplier<List<String>> drawnNames;
  private final Lazy<List<String>> pieceNames = new Lazy<>(this::namePieces);
  private final Lazy<PermutationGroup> group;
  private final @Nullable Masking masking;
  private final Lazy<Colourings> colourings =
      new Lazy<>(() -> group().colourings(layout().colours()));
  private final Lazy<List<Holding>> holdings =
      new Lazy<>(() -> Holding.all(layout().degree(), moves()));

  private record Masking(Puzzle plain, Mask mask) {}

  private Puzzle(Puzzle plain, Mask mask) {
    name = plain.name;
    layout = new Recolouring(plain).layout(mask);
    moves = plain.moves;
    notes = plain.notes;
    generators = plain.generators;
    drawnNames = plain.drawnNames;
    group = plain.group;
    masking = new Masking(plain, mask);
  }

  private Puzzle(
      String name,
      Layout layout,
      Moves moves,
      Map<String, String> notes,
      List<Generator> generators,
      Supplier<List<String>> drawnNames) {
    this.name = name;
    this.layout = layout;
    this.moves = moves;
    this.notes = notes;
    this.generators = List.copyOf(generators);
    this.drawnNames = drawnNames;
    group = new Lazy<>(this::generate);
    masking = null;
  }

  /** Returns a puzzle. Notes are a definition's comments such as "shape" and "stages", by key. */
  public static Puzzle of(String name, Layout layout, List<Move> moves, Map<String, String> notes) {
    List<Generator> generators = new ArrayList<>();
    for (Move move : moves) {
      if (move.role() == Move.Role.GENERATOR) {
        generators.add(
            new Generator(move.name(), move.element(), List.of(new Turn(move.name(), 1))));
      }
    }
    return new Puzzle(
        name,
        layout,
        new Moves(layout.degree(), moves, Optional::empty),
        Collections.unmodifiableMap(new LinkedHashMap<>(notes)),
        generators,
        List::of);
  }

  /**
   * Returns this puzzle with the notation and slot names of its shape, each asked for only if
   * needed.
   */
  public Puzzle describedBy(Supplier<Optional<Dialect>> dialect, Supplier<List<String>> slotNames) {
    return new Puzzle(
            name,
            unmasked().layout,
            new Moves(layout.degree(), moves.all(), dialect),
            notes,
            generators,
            slotNames)
        .masked(mask());
  }

  /**
   * Returns this puzzle kept to the subgroup that some algorithms generate.
   *
   * @throws InputException if one cannot be read, or cannot be spelt in the puzzle's own moves
   */
  public Puzzle restrictedTo(List<String> algorithms) {
    Limits.MOVES.check(algorithms.size(), 0);
    List<Generator> chosen = new ArrayList<>();
    Set<String> names = new LinkedHashSet<>();
    for (String text : moves.inOneDialect(algorithms)) {
      Algorithm algorithm = algorithm(text);
      if (algorithm.names().isEmpty()) {
        Algorithm.refuseRemarks(text);
      }
      names.addAll(algorithm.names());
      moves.check(names);
      List<Turn> turns = Spelling.of(this, algorithm);
      chosen.add(new Generator(text, moves.element(turns), turns));
    }
    return new Puzzle(name, unmasked().layout, moves, notes, chosen, drawnNames).masked(mask());
  }

  /**
   * Returns an algorithm in the puzzle's own moves, read without the refusals of {@link #algorithm}
   * for what may be meant otherwise. That is how stored texts were read when they were written.
   */
  @Internal
  public String inOwnMoves(String algorithm) {
    return moves.text(Spelling.of(this, moves.parse(algorithm)));
  }

  /**
   * Returns this puzzle recoloured by a mask, in place of any that it has. Points, moves and
   * generators stay, so {@link Position#on} carries a position over.
   */
  public Puzzle masked(Mask mask) {
    if (mask.slots() != layout.slots()) {
      throw new IllegalArgumentException(
          "a mask of " + mask.slots() + " slots does not fit a puzzle of " + layout.slots());
    }
    return mask.equals(mask()) ? this : mask.isEmpty() ? unmasked() : new Puzzle(unmasked(), mask);
  }

  /** Returns what counts of each piece. */
  public Mask mask() {
    return masking == null ? Mask.none(this) : masking.mask();
  }

  /** Returns this puzzle with the same generators and no mask. */
  public Puzzle unmasked() {
    return masking == null ? this : masking.plain();
  }

  private PermutationGroup generate() {
    List<Permutation> elements = new ArrayList<>();
    for (Generator generator : generators) {
      elements.add(generator.element());
    }
    return PermutationGroup.generatedBy(elements, layout.twist());
  }

  private List<String> namePieces() {
    List<String> drawn = drawnNames.get();
    List<String> names = new ArrayList<>();
    for (PieceSet set : layout.sets()) {
      List<String> given = Algorithm.split(notes.getOrDefault("names " + set.name(), ""));
      for (int i = 0; i < set.pieces(); i++) {
        String shaped = drawn.isEmpty() ? "" : drawn.get(set.firstSlot() + i);
        String plain = plainName(set, i + 1);
        names.add(given.size() == set.pieces() ? given.get(i) : shaped.isEmpty() ? plain : shaped);
      }
    }
    return names;
  }

  private String plainName(PieceSet set, int number) {
    String gap = notes.get("gap");
    if (gap != null && layout.sets().size() == 1) {
      return gap.strip().equals(set.name() + " " + number) ? "gap" : "tile " + number;
    }
    return (set.name().equals("POINTS") ? "point" : set.name()) + " " + number;
  }

  public String name() {
    return name;
  }

  public Layout layout() {
    return layout;
  }

  public Moves moves() {
    return moves;
  }

  /** Returns the definition's notes by key. */
  public Map<String, String> notes() {
    return notes;
  }

  /** Returns the generators in use. */
  public List<Generator> generators() {
    return generators;
  }

  public PermutationGroup group() {
    return group.get();
  }

  /** Returns the colourings that the group makes from the solved one. */
  public Colourings colourings() {
    return colourings.get();
  }

  /** Returns how many reachable positions look different. */
  public BigInteger positions() {
    return colourings().count();
  }

  /** Returns the ways to hold the puzzle that its rotations give, the identity first. */
  public List<Holding> holdings() {
    return holdings.get();
  }

  /** Returns a slot's name for people, such as "UF edge". */
  public String pieceName(int slot) {
    return pieceNames.get().get(slot);
  }

  /** Returns a slot's kind: as its shape draws it, or else by how many twists it shows. */
  @Internal
  public PieceKind kindOf(int slot) {
    int twists = unmasked().layout.solved(slot).visible();
    return moves
        .dialect()
        .flatMap(shape -> shape.kindOf(slot))
        .orElse(twists > 2 ? PieceKind.CORNER : twists == 2 ? PieceKind.EDGE : PieceKind.CENTRE);
  }

  /**
   * Returns the slot with a given name, or written as SET:slot, or as a number if there is one set.
   *
   * @throws InputException if there is none
   */
  public int slot(String text) {
    boolean hasColon = text.contains(":");
    for (int slot = 0; slot < layout.slots(); slot++) {
      PieceSet set = layout.setOf(slot);
      int number = slot - set.firstSlot() + 1;
      if ((hasColon && text.equalsIgnoreCase(set.name() + ":" + number))
          || (layout.sets().size() == 1
              && (text.equals(String.valueOf(number))
                  || text.equalsIgnoreCase(set.name() + " " + number)))
          || text.equalsIgnoreCase(pieceName(slot))) {
        return slot;
      }
    }
    for (String spelling : List.of(text, text.toUpperCase(Locale.ROOT))) {
      for (int slot = 0; slot < layout.slots(); slot++) {
        if (letters(spelling).equals(letters(pieceName(slot)))
            && !Character.isDigit(text.charAt(text.length() - 1))) {
          return slot;
        }
      }
    }
    throw new InputException(
        "there is no piece "
            + InputException.quote(text)
            + "; expected a name such as \""
            + pieceName(0)
            + "\", or "
            + layout.setOf(0).name()
            + ":1");
  }

  /**
   * Returns the letters of a name's first word in a fixed order, since UFR and URF are one piece.
   */
  private static String letters(String name) {
    String word = name.split(" ", -1)[0];
    String[] faces = word.split(word.contains("-") ? "-" : "", -1);
    Arrays.sort(faces);
    return String.join(" ", faces).strip();
  }

  /**
   * Writes turns for people, with a slice or wide generator by its own name where they spell it
   * out.
   */
  public String text(List<Turn> turns) {
    return Spelling.text(this, turns);
  }

  /**
   * Counts turns in the generators in use, so that a slice is one. There is no count where a
   * generator is a longer algorithm, whose turns have cancelled with those of the next.
   */
  public OptionalInt chosenLength(List<Turn> turns) {
    return Spelling.length(this, turns);
  }

  public Position solved() {
    return new Position(this, Permutation.identity(layout.degree()), new BitSet(), new BitSet());
  }

  /**
   * Parses an algorithm of this puzzle's moves.
   *
   * @throws InputException with the place of the first mistake
   */
  public Algorithm algorithm(String text) {
    return moves.parseChecked(text);
  }
}
