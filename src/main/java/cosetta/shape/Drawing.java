package cosetta.shape;

import cosetta.group.Internal;
import cosetta.group.Permutation;
import cosetta.notation.Turn;
import cosetta.puzzle.Dialect;
import cosetta.puzzle.Lazy;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.puzzle.Verdict;
import cosetta.shape.slice.Direction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A puzzle on a shape: which colour each sticker shows in a position, and which twist each move is.
 */
public final class Drawing {
  /** The colour of a sticker that the puzzle leaves out or does not tell apart. */
  public static final int NEUTRAL = -1;

  /**
   * A bar that shows the twist of a piece with one sticker. When the piece is solved, the bar lies
   * towards the face whose colour it has.
   *
   * @param sticker the sticker that it is on
   * @param side the corner of that sticker's outline where its side starts
   * @param face the face whose colour it has
   */
  public record Mark(int sticker, int side, int face) {
    /** Returns the bar, given the sticker's outline in space or in a picture. */
    public Polygon on(Polygon outline) {
      Vector centre = outline.centre();
      Vector middle = outline.corner(side).plus(outline.corner(side + 1)).times(0.5).minus(centre);
      Vector along = outline.corner(side + 1).minus(outline.corner(side)).times(0.22);
      Vector inner = centre.plus(middle.times(0.52));
      Vector outer = centre.plus(middle.times(0.78));
      return new Polygon(
          List.of(inner.minus(along), outer.minus(along), outer.plus(along), inner.plus(along)));
    }
  }

  final Binding binding;
  private final Shape shape;
  private final Lazy<int[]> homeColours = new Lazy<>(this::mergeLookAlikes);
  private final Lazy<List<String>> pieceNames = new Lazy<>(() -> PieceNames.of(shape()));

  private final Lazy<List<List<Integer>>> stickerPoints = new Lazy<>(this::placePoints);
  private final Lazy<Map<String, Turn>> turnsOfMoves;
  private final Lazy<CentreMarks> centreMarks;
  private volatile @Nullable MaskedColours lastMasked;

  Drawing(Binding binding) {
    this.binding = binding;
    shape = binding.shape;
    centreMarks = new Lazy<>(() -> new CentreMarks(binding));
    turnsOfMoves = new Lazy<>(() -> Collections.unmodifiableMap(new OwnNames(binding).asTurns()));
  }

  /**
   * Returns this with the slots that never move, such as centres, on the faces whose moves touch
   * them.
   *
   * @param touched for some moves, by name, slots that they touch without changing them
   */
  public Drawing touching(Map<String, Set<Integer>> touched) {
    return touched.isEmpty() ? this : new Drawing(binding.touching(touched));
  }

  public Shape shape() {
    return shape;
  }

  /** Returns the notation that the shape adds to the puzzle's own. */
  public Dialect dialect() {
    return new ShapeDialect(binding);
  }

  /** Returns, by the name of each move, the turn that it is in the shape's own notation. */
  @Internal
  public Map<String, Turn> turnsOfMoves() {
    return turnsOfMoves.get();
  }

  /** Returns the twist that a move's name stands for, in the puzzle's own names or the shape's. */
  public Optional<Twist> twistNamed(String name) {
    return new ShapeDialect(binding).twist(name);
  }

  /** Returns the shape's names for the twists of neighbouring layers, and for its rotations. */
  public List<String> twistNames() {
    return List.copyOf(new TwistNames(shape, binding.twists).named().keySet());
  }

  /** Returns a name for each slot; "" for one that is not drawn. */
  public List<String> slotNames() {
    return Arrays.stream(binding.pieceOf)
        .mapToObj(piece -> piece < 0 ? "" : pieceName(piece))
        .toList();
  }

  String pieceName(int piece) {
    return pieceNames.get().get(piece);
  }

  /** Returns the slots that are drawn as a piece. */
  public List<Integer> slotsOn(int piece) {
    return binding.layout.slotsOf(binding.pointsOn.get(piece).stream().mapToInt(p -> p));
  }

  /** Returns the piece that a slot is drawn as, or −1. */
  public int pieceOf(int slot) {
    return binding.pieceOf[slot];
  }

  /**
   * Stickers that the puzzle cannot tell apart share a colour: of two faces the first, of more
   * none.
   */
  private int[] mergeLookAlikes() {
    int[] colours = binding.layout.colours();
    int[] faces = new int[shape.stickers()];
    Map<List<Object>, List<int[]>> alike = new HashMap<>();
    for (int[] frames : shape.framesOfPiece) {
      for (int first = 0; first < frames.length; first++) {
        List<Object> look = new ArrayList<>(List.of(shape.family(frames[0])));
        for (int i = 0; i < frames.length; i++) {
          look.add(
              binding.pointsAt.get(frames[(first + i) % frames.length]).stream()
                  .map(p -> colours[p])
                  .sorted()
                  .toList());
        }
        if (!binding.pointsAt.get(frames[first]).isEmpty()) {
          alike
              .computeIfAbsent(look, unused -> new ArrayList<>())
              .add(shape.stickersOf(frames[first]));
        }
      }
    }
    for (List<int[]> same : alike.values()) {
      for (int i = 0; i < same.get(0).length; i++) {
        int mask = 0;
        for (int[] stickers : same) {
          mask |= 1 << shape.faceOf(stickers[i]);
        }
        for (int[] stickers : same) {
          faces[stickers[i]] |= mask;
        }
      }
    }
    return Arrays.stream(faces)
        .map(
            mask ->
                mask == 0 || Integer.bitCount(mask) > 2
                    ? NEUTRAL
                    : Integer.numberOfTrailingZeros(mask))
        .toArray();
  }

  /** Returns the share of stickers that have a colour, or that are left out and never move. */
  double coverage() {
    int[] colours = homeColours.get();
    return (double)
            IntStream.range(0, colours.length)
                .filter(s -> colours[s] != NEUTRAL || isFixedPart(s))
                .count()
        / colours.length;
  }

  /** Returns whether a sticker is on a piece that the puzzle leaves out because it never moves. */
  public boolean isFixedPart(int sticker) {
    return binding.isLeftOut(shape.pieceOf(sticker)) && binding.isStill(shape.pieceOf(sticker));
  }

  /** Returns whether the puzzle says that it has nothing where the shape has this sticker. */
  @Internal
  public boolean isBare(int sticker) {
    return binding.isLeftOut(shape.pieceOf(sticker))
        && binding.puzzle.notes().containsKey("missing");
  }

  /** Returns the marks on the pieces whose twist counts, but does not show in their colours. */
  public List<Mark> marks(Position position) {
    return centreMarks.get().in(position);
  }

  private int[] homeColours(Puzzle puzzle) {
    if (puzzle.unmasked().equals(puzzle)) {
      return homeColours.get();
    }
    MaskedColours masked = lastMasked;
    if (masked == null || !masked.puzzle.equals(puzzle)) {
      masked = new MaskedColours(binding, puzzle, homeColours.get());
      lastMasked = masked;
    }
    return masked.home;
  }

  /**
   * Returns the face whose colour each sticker shows, or {@link #NEUTRAL}, as for what the mask of
   * the position's puzzle hides.
   */
  public int[] colours(Position position) {
    int[] home = homeColours(position.puzzle());
    int[] colours = new int[home.length];
    Arrays.fill(colours, NEUTRAL);
    Permutation source = position.arrangement().inverse();
    for (List<Integer> points : binding.pointsOn) {
      int from = points.isEmpty() ? -1 : binding.frameOf[source.image(points.get(0))];
      if (from >= 0
          && shape.family(from) == shape.family(binding.frameOf[points.get(0)])
          && !position.isAnyPlace(binding.layout.slotOf(source.image(points.get(0))))) {
        int[] here = shape.stickersOf(binding.frameOf[points.get(0)]);
        int[] there = shape.stickersOf(from);
        for (int i = 0; i < here.length; i++) {
          colours[here[i]] = home[there[i]];
        }
      }
    }
    return colours;
  }

  /** Returns the twist that does what an element does, if a single one can. */
  public Optional<Twist> twistOf(Permutation element) {
    int[] moved = element.support();
    if (moved.length == 0 || Arrays.stream(moved).anyMatch(p -> binding.frameOf[p] < 0)) {
      return Optional.empty();
    }
    List<Twist> candidates = new ArrayList<>();
    for (Twist twist : binding.twists.values()) {
      for (int r = twist.rotation(); r != 0; r = shape.rotations.then(r, twist.rotation())) {
        candidates.add(new Twist(r, twist.axis(), twist.layers()));
      }
    }
    for (int a = 0; a < shape.axes.size(); a++) {
      BitSet layers = new BitSet();
      for (int p : moved) {
        layers.set(shape.layer(shape.pieceOfFrame[binding.frameOf[p]], a));
      }
      Direction direction = shape.axes.get(a).direction;
      for (int steps = 1; steps < direction.order(); steps++) {
        candidates.add(new Twist(shape.rotations.about(direction, steps), a, layers));
      }
    }
    IntStream.range(1, shape.rotations.count()).mapToObj(Twist::whole).forEach(candidates::add);
    return candidates.stream()
        .filter(
            twist ->
                does(twist, element, moved[0])
                    && IntStream.range(0, element.degree()).allMatch(p -> does(twist, element, p)))
        .findFirst();
  }

  private boolean does(Twist twist, Permutation element, int point) {
    return binding.frameOf[point] < 0
        || binding
            .pointsAt
            .get(shape.twisted(binding.frameOf[point], twist))
            .contains(element.image(point));
  }

  /** Returns the element that swaps two pieces, or turns one in its place if they are the same. */
  public Optional<Permutation> exchange(int piece, int other) {
    int[] here = shape.framesOfPiece[piece];
    int[] there = shape.framesOfPiece[other];
    if (shape.family(here[0]) != shape.family(there[0])) {
      return Optional.empty();
    }
    int[] image = Permutation.identity(shape.pieceOfFrame.length).images();
    for (int i = 0; i < here.length; i++) {
      image[there[i]] = here[i];
      image[here[i]] = there[(i + (piece == other ? 1 : 0)) % here.length];
    }
    return binding.onPoints(frame -> image[frame]);
  }

  /**
   * Returns the shape's rotations as they act on the puzzle, unless it leaves out pieces that move.
   */
  public Optional<Collection<Permutation>> rotations() {
    if (IntStream.range(0, shape.pieces.size())
        .anyMatch(piece -> binding.isLeftOut(piece) && !binding.isStill(piece))) {
      return Optional.empty();
    }
    Set<Permutation> rotations = new LinkedHashSet<>();
    for (int r = 0; r < shape.rotations.count(); r++) {
      int rotation = r;
      IntUnaryOperator frames = frame -> shape.rotatedFrame(frame, rotation);
      if (binding.keepsLeftOut(frames)) {
        Optional<Permutation> element = binding.onPoints(frames);
        if (element.isEmpty() && looksReachable(rotation)) {
          return Optional.empty();
        }
        element.ifPresent(rotations::add);
      }
    }
    return Optional.of(rotations);
  }

  /**
   * Whether moves can make the solved puzzle look rotated, for a rotation that its sets cannot
   * express.
   */
  private boolean looksReachable(int rotation) {
    int[] solved = homeColours.get();
    int[] rotated = new int[solved.length];
    for (int s = 0; s < solved.length; s++) {
      rotated[shape.rotated(s, rotation)] = solved[s];
    }
    return new Painting(this).read(binding.puzzle, rotated).verdict(binding.puzzle.solved())
        instanceof Verdict.Reachable;
  }

  /** Returns, for each sticker, the points that stand for its place, in ascending order. */
  public List<List<Integer>> pointsOnStickers() {
    return stickerPoints.get();
  }

  private List<List<Integer>> placePoints() {
    List<List<Integer>> points = new ArrayList<>();
    IntStream.range(0, shape.stickers()).forEach(sticker -> points.add(new ArrayList<>(1)));
    for (int p = 0; p < binding.frameOf.length; p++) {
      if (binding.frameOf[p] >= 0) {
        points.get(shape.stickersOf(binding.frameOf[p])[0]).add(p);
      }
    }
    return points.stream().map(List::copyOf).toList();
  }
}
