package cosetta.shape;

import cosetta.notation.Turn;
import cosetta.shape.slice.Axis;
import cosetta.shape.slice.Direction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Cubers' names for a shape's twists, as cubing.js reads them: R, 2R, Rw, 3Rw, 2-3Rw, r and Rv; on
 * a cube M E S, m e s and x y z; on an octahedron T; on a dodecahedron x2 and R++.
 */
final class TwistNames {
  private static final Pattern NAME =
      Pattern.compile("(?:([1-9][0-9]?)-)?([1-9][0-9]?)?([A-Z_]+|[a-z_]+)([wv]?)");

  /** Pochmann's megaminx scrambling: all but the left or the top face, by two fifths. */
  private static final Set<String> SCRAMBLING = Set.of("R++", "R--", "D++", "D--");

  /** The lower faces in csTimer's old megaminx scrambles. Only they have DBR and DBL. */
  private static final Map<String, String> OLD_FACES =
      Map.of("DR", "FR", "DBR", "DR", "DBL", "DL", "DL", "FL");

  private static final Pattern CAPITALS = Pattern.compile("[A-Z]++");

  private final Shape shape;
  private final DirectionNames directions;

  TwistNames(Shape shape) {
    this(shape, Map.of());
  }

  /** Returns the names for a definition, whose own names for twists keep their meaning. */
  TwistNames(Shape shape, Map<String, Twist> own) {
    this.shape = shape;
    directions = new DirectionNames(shape, own);
  }

  Optional<Twist> twist(String name) {
    return oneStep(name)
        .filter(twist -> suffix(twist).isEmpty())
        .or(
            () ->
                name.endsWith("2")
                    ? oneStep(name.substring(0, name.length() - 1))
                        .filter(twist -> !suffix(twist).isEmpty())
                    : Optional.empty());
  }

  /** Returns a text with today's names of faces, if it has an old one and none that is only new. */
  String translated(String text) {
    Set<String> words =
        CAPITALS.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    boolean isOld =
        shape.description().solid() == Solid.DODECAHEDRON
            && (words.contains("DBR") || words.contains("DBL"))
            && !words.contains("FR")
            && !words.contains("FL");
    return isOld
        ? CAPITALS
            .matcher(text)
            .replaceAll(word -> OLD_FACES.getOrDefault(word.group(), word.group()))
        : text;
  }

  /** Returns each twist of neighbouring layers and each rotation, the plainest names first. */
  Map<String, Twist> named() {
    List<String> names = new ArrayList<>(singleLayers(true).keySet());
    names.addAll(standard().keySet());
    for (int first = 1;
        first <= shape.axes.stream().mapToInt(Axis::layers).max().orElse(0);
        first++) {
      for (Direction direction : shape.solid.directions) {
        String name = directions.name(direction);
        names.add(name + "v");
        for (int last = first; first + last <= layerCount(direction) + 1; last++) {
          names.add((first > 1 ? first + "-" + last : last == 2 ? "" : "" + last) + name + "w");
        }
      }
    }
    Map<String, Twist> twists = new LinkedHashMap<>();
    for (String name : names) {
      oneStep(name).ifPresent(twist -> twists.put(name + suffix(twist), twist));
      twist(name).ifPresent(twist -> twists.put(name, twist));
    }
    return twists;
  }

  /** Returns the plainest turn for each power of those twists. */
  Map<Twist, Turn> all() {
    Map<String, Twist> twists = named();
    Map<Twist, Turn> turns = new HashMap<>();
    for (int power : List.of(1, -1, 2, -2)) {
      twists.forEach(
          (name, twist) -> {
            int once = power < 0 ? shape.rotations.inverse(twist.rotation()) : twist.rotation();
            int rotation = Math.abs(power) == 1 ? once : shape.rotations.then(once, once);
            turns.putIfAbsent(
                new Twist(rotation, twist.axis(), twist.layers()), new Turn(name, power));
          });
    }
    return turns;
  }

  private Optional<Twist> oneStep(String name) {
    return special(name).or(() -> regular(name));
  }

  /** On a cuboid, a layer whose least step is half a turn is named as that turn is on a cube. */
  private String suffix(Twist step) {
    return shape.cuboid().isPresent() && shape.rotations.inverse(step.rotation()) == step.rotation()
        ? "2"
        : "";
  }

  /** Reads the names that are not made from a face, vertex or edge. */
  private Optional<Twist> special(String name) {
    Solid solid = shape.description().solid();
    int letter = name.length() == 1 ? "xyzMESmes".indexOf(name) : -1;
    if (letter >= 0 && solid == Solid.CUBE) {
      Direction face = directions.face("RUFLDFLDF".substring(letter, letter + 1));
      return letter < 3
          ? Optional.of(whole(face))
          : letter < 6 ? middle(face) : layers(face, 2, layerCount(face) - 1);
    }
    if (name.equals("y") && solid != Solid.ICOSAHEDRON) {
      return regular("Uv");
    }
    if (name.equals("T") && solid == Solid.OCTAHEDRON) {
      return directions.between("U", "R", "F", "L").map(this::whole);
    }
    if (name.equals("x2") && solid == Solid.DODECAHEDRON) {
      return directions.between("R", "DR").map(this::whole);
    }
    if (SCRAMBLING.contains(name) && solid == Solid.DODECAHEDRON) {
      Direction about = directions.face(name.startsWith("R") ? "L" : "U");
      return layers(about, layerCount(about) / 2 + 1, layerCount(about))
          .map(
              rest ->
                  new Twist(
                      shape.rotations.about(about, name.endsWith("+") ? -2 : 2),
                      rest.axis(),
                      rest.layers()));
    }
    return Optional.empty();
  }

  private Optional<Twist> regular(String name) {
    Matcher parts = NAME.matcher(name);
    Direction direction =
        parts.matches()
            ? directions.find(parts.group(3).toUpperCase(Locale.ROOT)).orElse(null)
            : null;
    if (direction == null) {
      return Optional.empty();
    }
    if (parts.group(4).equals("v")) {
      return parts.group(2) == null ? Optional.of(whole(direction)) : Optional.empty();
    }
    boolean isWide =
        !parts.group(4).isEmpty()
            || Character.isLowerCase(parts.group(3).charAt(0))
                != directions.hasTip(parts.group(3).toUpperCase(Locale.ROOT));
    int last = parts.group(2) == null ? (isWide ? 2 : 1) : Integer.parseInt(parts.group(2));
    return layers(
        direction,
        parts.group(1) != null ? Integer.parseInt(parts.group(1)) : isWide ? 1 : last,
        last);
  }

  private Twist whole(Direction direction) {
    return Twist.whole(shape.rotations.about(direction, 1));
  }

  private int layerCount(Direction direction) {
    int axis = axisOf(direction);
    return axis < 0 ? 0 : shape.axes.get(axis).layers();
  }

  private Optional<Twist> middle(Direction direction) {
    int count = layerCount(direction);
    return count % 2 == 1
        ? layers(direction, count / 2 + 1, count / 2 + 1)
        : layers(direction, 2, count - 1);
  }

  private int axisOf(Direction direction) {
    for (int a = 0; a < shape.axes.size(); a++) {
      if (Math.abs(shape.axes.get(a).vector().dot(direction.vector())) > 0.999) {
        return a;
      }
    }
    return -1;
  }

  /** Returns the clockwise twist of some layers, counted inwards from 1. */
  private Optional<Twist> layers(Direction direction, int first, int last) {
    int a = axisOf(direction);
    if (a < 0 || first > last || last > shape.axes.get(a).layers()) {
      return Optional.empty();
    }
    Axis axis = shape.axes.get(a);
    BitSet layers = new BitSet();
    for (int depth = first; depth <= last; depth++) {
      layers.set(axis.vector().dot(direction.vector()) > 0 ? axis.layers() - depth : depth - 1);
    }
    return Optional.of(new Twist(shape.rotations.about(direction, 1), a, layers));
  }

  /** Names each single layer from its nearer end, with or without those that hold the centre. */
  Map<String, Twist> singleLayers(boolean withCentre) {
    return singleLayers(withCentre, this::ofOneLayer);
  }

  private String ofOneLayer(Direction direction) {
    String name = directions.name(direction);
    return directions.hasTip(name) ? name.toLowerCase(Locale.ROOT) : name;
  }

  private Map<String, Twist> singleLayers(boolean withCentre, Function<Direction, String> naming) {
    Map<String, Twist> twists = new LinkedHashMap<>();
    Set<List<Integer>> named = new HashSet<>();
    for (String slice : withCentre ? List.of("M", "E", "S") : List.<String>of()) {
      special(slice)
          .filter(
              twist ->
                  twist.layers().cardinality() == 1
                      && named.add(List.of(twist.axis(), twist.layers().nextSetBit(0))))
          .ifPresent(twist -> twists.put(slice + suffix(twist), twist));
    }
    for (Direction direction : shape.solid.directions) {
      int a = axisOf(direction);
      for (int depth = 1; a >= 0 && depth <= shape.axes.get(a).layers(); depth++) {
        Axis axis = shape.axes.get(a);
        Twist twist = layers(direction, depth, depth).orElseThrow();
        int layer = twist.layers().nextSetBit(0);
        boolean isNear =
            axis.vector().dot(direction.vector()) > 0
                ? layer > 0 && axis.cuts[layer - 1] > -1e-4
                : layer < axis.cuts.length && axis.cuts[layer] < 1e-4;
        if ((isNear || (withCentre && layer == axis.centreLayer()))
            && named.add(List.of(a, layer))) {
          twists.put(
              (depth == 1 ? "" : String.valueOf(depth)) + naming.apply(direction) + suffix(twist),
              twist);
        }
      }
    }
    return twists;
  }

  /** Returns the generators of the shape's own puzzle, and then its rotations. */
  Map<String, Twist> standard() {
    return standard(
        this::ofOneLayer,
        face ->
            directions.name(
                shape.description().solid() == Solid.TETRAHEDRON && !shape.isVersion1
                    ? opposite(face)
                    : face));
  }

  /** Returns the same twists by the names that their faces spell, which stored turns may have. */
  Map<String, Twist> byFaces() {
    return standard(directions::byFaces, directions::byFaces);
  }

  private Direction opposite(Direction direction) {
    return shape.solid.directions.stream()
        .filter(other -> other.vector().dot(direction.vector()) < -0.999)
        .findFirst()
        .orElseThrow();
  }

  private Map<String, Twist> standard(
      Function<Direction, String> ofLayer, Function<Direction, String> ofRotation) {
    Map<String, Twist> twists = singleLayers(false, ofLayer);
    List<String> faces =
        shape.solid.directions.subList(0, shape.faces()).stream().map(ofRotation).toList();
    for (String name :
        shape.description().solid() == Solid.CUBE
            ? List.of("x", "y", "z")
            : List.of(
                faces.get(0) + "v",
                faces.get(1) + "v",
                faces.get(2) + "v",
                faces.get(5 % faces.size()) + "v")) {
      Twist rotation = oneStep(name).orElseThrow();
      twists.put(name + suffix(rotation), rotation);
    }
    if (shape.description().solid() == Solid.OCTAHEDRON) {
      Direction vertex = shape.solid.directions.get(faces.size());
      twists.put(
          shape.solid.name(vertex.faces(), "_") + "v",
          Twist.whole(shape.rotations.about(vertex, 1)));
    }
    return twists;
  }
}
