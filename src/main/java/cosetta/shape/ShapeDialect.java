package cosetta.shape;

import cosetta.group.Permutation;
import cosetta.notation.InputException;
import cosetta.puzzle.Dialect;
import cosetta.puzzle.Move;
import cosetta.puzzle.PieceKind;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;

/**
 * Cubers' notation on a drawn puzzle. It acts on the shape's frames, and on one more point for each
 * rotation, which record how the puzzle is held.
 */
final class ShapeDialect implements Dialect {
  private final Binding binding;
  private final Shape shape;
  private final TwistNames names;
  private final OwnNames own;
  private final int frames;
  private final Map<String, Permutation> known = new ConcurrentHashMap<>();

  ShapeDialect(Binding binding) {
    this.binding = binding;
    shape = binding.shape;
    frames = shape.pieceOfFrame.length;
    names = new TwistNames(shape, binding.twists);
    own = new OwnNames(binding);
  }

  @Override
  public int degree() {
    return frames + shape.rotations.count();
  }

  @Override
  public Optional<PieceKind> kindOf(int slot) {
    return Optional.of(binding.pieceOf[slot])
        .filter(piece -> piece >= 0)
        .map(piece -> PieceNames.kind(shape, piece));
  }

  @Override
  public Optional<Permutation> move(String name) {
    return twist(name).map(found -> known.computeIfAbsent(name, unused -> permutation(found)));
  }

  Optional<Twist> twist(String name) {
    Move move = binding.puzzle.moves().find(name).orElse(null);
    return move == null
        ? names.twist(name)
        : Optional.ofNullable(binding.twists.get(move.name())).or(() -> aliased(move));
  }

  @Override
  public Optional<String> objection(Collection<String> used) {
    if (binding.isLoose) {
      return Optional.of(
          "the twists in this definition are not those of its shape, so only its own moves can be"
              + " played");
    }
    return used.stream()
        .filter(this::isWholeInLowerCase)
        .findFirst()
        .map(
            name ->
                InputException.quote(name)
                    + " would turn the whole puzzle, which its writer can hardly mean; write the"
                    + " layer's own move, or a rotation such as y")
        .or(() -> own.mixture(used));
  }

  /** Lower case takes two layers, and where there are only two, people mean all sorts by it. */
  private boolean isWholeInLowerCase(String name) {
    return name.matches("[a-z_]+")
        && binding.puzzle.moves().find(name).isEmpty()
        && names
            .twist(name)
            .filter(twist -> twist.axis() >= 0)
            .filter(twist -> twist.layers().cardinality() == shape.axes.get(twist.axis()).layers())
            .isPresent();
  }

  @Override
  public String translated(String text) {
    return own.areAtOdds() ? text : names.translated(text);
  }

  private Optional<Twist> aliased(Move alias) {
    return binding.twists.entrySet().stream()
        .filter(move -> binding.element(move.getKey()).equals(alias.element()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private Permutation permutation(Twist twist) {
    int[] image = shape.onFrames(twist).extendedTo(degree()).images();
    for (int r = 0; r < shape.rotations.count() && twist.axis() < 0; r++) {
      image[frames + r] = frames + shape.rotations.then(r, twist.rotation());
    }
    return Permutation.of(image);
  }

  /**
   * A puzzle with no rotations of its own is put back into the hold that its definition assumes:
   * the first one, unless only another lets its moves reach the position, as when they keep one
   * corner still.
   */
  @Override
  public Optional<Permutation> onPuzzle(Permutation product) {
    boolean hasRotations = !binding.puzzle.moves().with(Move.Role.ROTATION).isEmpty();
    int undo = hasRotations ? 0 : shape.rotations.inverse(product.image(frames) - frames);
    Optional<Permutation> first = Optional.empty();
    for (int r = 0; r < shape.rotations.count(); r++) {
      int rotation = shape.rotations.then(undo, r);
      IntUnaryOperator held = frame -> shape.rotatedFrame(product.image(frame), rotation);
      Optional<Permutation> found =
          binding.keepsLeftOut(held) ? binding.onPoints(held) : Optional.empty();
      if (found.isPresent() && (hasRotations || binding.puzzle.group().contains(found.get()))) {
        return found;
      }
      first = first.isPresent() ? first : found;
    }
    return first;
  }
}
