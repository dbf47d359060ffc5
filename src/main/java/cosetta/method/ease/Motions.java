package cosetta.method.ease;

import cosetta.format.Definition;
import cosetta.notation.Turn;
import cosetta.puzzle.Lazy;
import cosetta.puzzle.Move;
import cosetta.shape.Drawing;
import cosetta.shape.Solid;
import cosetta.shape.Vector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each turn of a puzzle is in space, and what it is to the hands. */
public final class Motions {
  /** A cube's sides as gestures are named, with the way that each faces. */
  private static final String SIDES = "RUFLDB";

  private static final List<Vector> FACING =
      List.of(
          new Vector(1, 0, 0),
          new Vector(0, 1, 0),
          new Vector(0, 0, 1),
          new Vector(-1, 0, 0),
          new Vector(0, -1, 0),
          new Vector(0, 0, -1));

  /** A turn up to this far is one flick, as on a pyraminx. */
  private static final int ONE_FLICK = 120;

  private final Definition definition;
  private final Optional<Drawing> drawing;
  private final Map<String, Optional<Motion>> byName = new ConcurrentHashMap<>();
  private final Map<Turn, String> gestures = new ConcurrentHashMap<>();
  private final Lazy<Map<List<Long>, List<Turn>>> spellings = new Lazy<>(this::listSpellings);
  private final List<Motion> own;

  public Motions(Definition definition) {
    this.definition = definition;
    drawing = definition.drawing();
    own =
        definition.puzzle().moves().with(Move.Role.GENERATOR).stream()
            .flatMap(move -> of(new Turn(move.name(), 1)).stream())
            .toList();
  }

  /** Returns whether the puzzle is the cube of three layers, for which the tricks were written. */
  public boolean isExact() {
    return drawing
            .map(Drawing::shape)
            .filter(shape -> shape.description().solid() == Solid.CUBE && shape.cuboid().isEmpty())
            .isPresent()
        && !own.isEmpty()
        && own.stream()
            .allMatch(
                one ->
                    one.before() + one.layers() + one.behind() == 3
                        && one.axis().dot(FACING.get(side(one.axis()))) > 0.99);
  }

  Optional<Motion> of(Turn turn) {
    return byName
        .computeIfAbsent(
            turn.move(),
            name ->
                drawing.flatMap(
                    drawn -> drawn.twistNamed(name).map(twist -> Motion.of(drawn.shape(), twist))))
        .map(motion -> motion.times(turn.power()));
  }

  boolean isRotation(Turn turn) {
    return of(turn)
        .map(Motion::isRotation)
        .orElseGet(
            () ->
                definition
                    .puzzle()
                    .moves()
                    .find(turn.move())
                    .filter(move -> move.role() == Move.Role.ROTATION)
                    .isPresent());
  }

  /** Returns the ways to write a motion, the puzzle's own names first. */
  List<Turn> spellings(Motion motion) {
    return spellings.get().getOrDefault(motion.key(), List.of());
  }

  /** With three layers, cubers write a wide turn in lower case. */
  private Map<List<Long>, List<Turn>> listSpellings() {
    List<String> ofShape = drawing.map(Drawing::twistNames).orElse(List.of());
    List<String> names =
        Stream.of(
                definition.puzzle().moves().all().stream().map(Move::name),
                SIDES
                    .toLowerCase(Locale.ROOT)
                    .chars()
                    .filter(c -> isExact())
                    .mapToObj(Character::toString),
                ofShape.stream())
            .flatMap(some -> some)
            .distinct()
            .toList();
    Map<List<Long>, List<Turn>> all = new HashMap<>();
    for (int power : List.of(1, -1, 2, -2)) {
      for (String name : names) {
        Turn turn = new Turn(name, power);
        of(turn)
            .ifPresent(
                motion -> all.computeIfAbsent(motion.key(), key -> new ArrayList<>()).add(turn));
      }
    }
    return all;
  }

  /** Returns a turn with left and right exchanged, in a name of the same style if there is one. */
  public Optional<Turn> mirrored(Turn turn) {
    return of(turn)
        .flatMap(
            motion ->
                motion.degrees() == 0
                    ? Optional.of(turn)
                    : spellings(motion.mirrored()).stream()
                        .min(Comparator.comparing(one -> !style(one).equals(style(turn)))));
  }

  private static String style(Turn turn) {
    return turn.move().replaceAll("[A-Z]+", "A").replaceAll("[a-u]", "a");
  }

  private static int side(Vector axis) {
    return IntStream.range(0, FACING.size())
        .boxed()
        .max(Comparator.comparingLong(side -> Math.round(1000 * axis.dot(FACING.get(side)))))
        .orElseThrow();
  }

  /** Returns the name in {@link Tricks} of what the hands do for a turn. */
  String gesture(Turn turn) {
    return gestures.computeIfAbsent(
        turn,
        unused ->
            of(turn)
                .map(this::gesture)
                .orElse(
                    isRotation(turn) ? "y" : Math.abs((long) turn.power()) > 1 ? "any2" : "any"));
  }

  /** Each side of a cube lends its tricks to the one axis that is nearest to it. */
  private String gesture(Motion motion) {
    int side = side(motion.axis());
    Vector facing = FACING.get(side);
    boolean isOuter = motion.before() == 0;
    if (motion.degrees() == 0) {
      return "none";
    }
    if (!motion.isRotation()
        && own.stream()
            .anyMatch(other -> other.axis().dot(facing) > motion.axis().dot(facing) + 0.01)) {
      return "far";
    }
    // A slice follows L, D or F, and a rotation R, U or F.
    boolean isAgainst =
        motion.isRotation() ? side > 2 : !isOuter && "LDF".indexOf(SIDES.charAt(side)) < 0;
    char letter =
        motion.isRotation()
            ? "xyz".charAt(side % 3)
            : !isOuter
                ? "MES".charAt(side % 3)
                : motion.layers() > 1 && motion.layers() + motion.behind() > 2 && !hasTip(motion)
                    ? Character.toLowerCase(SIDES.charAt(side))
                    : SIDES.charAt(side);
    return letter
        + (Math.abs(motion.degrees()) > ONE_FLICK
            ? "2"
            : (motion.degrees() < 0) != isAgainst ? "'" : "");
  }

  /** A corner's tip is no layer to the fingers, so the turn below it is not wide. */
  private boolean hasTip(Motion motion) {
    return motion.layers() == 2
        && drawing.orElseThrow().shape().description().solid() == Solid.TETRAHEDRON;
  }
}
