package cosetta.shape;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cubers' names for a shape's twists: R, 2R, Rw, 3Rw, 2-3Rw, r, Rv, and on a cube M E S and x y z.
 */
final class TwistNames {
  private static final Pattern NAME =
      Pattern.compile("(?:([1-9][0-9]?)-)?([1-9][0-9]?)?([A-Z_]+|[a-z_]+)([wv]?)");

  /** Pochmann's megaminx scrambling: all but the left or the top face, by two fifths. */
  private static final Set<String> SCRAMBLING = Set.of("R++", "R--", "D++", "D--");

  private final Shape shape;
  private final Map<String, Polyhedron.Direction> directions = new HashMap<>();

  TwistNames(Shape shape) {
    this.shape = shape;
    for (Polyhedron.Direction direction : shape.solid.directions) {
      List<Integer> faces = new ArrayList<>(direction.faces());
      for (int i = 0; i < 2 * faces.size(); i++) {
        directions.putIfAbsent(shape.solid.name(faces, "_"), direction);
        Collections.rotate(faces, 1);
        if (i == faces.size() - 1) {
          Collections.reverse(faces);
        }
      }
    }
  }

  /** Makes a name stand for the face, vertex or edge that a twist turns. */
  void rename(String name, Twist twist) {
    for (Polyhedron.Direction direction : shape.solid.directions) {
      if (direction.vector().isNear(shape.outward(twist))) {
        directions.put(name, direction);
      }
    }
  }

  Optional<Twist> twist(String name) {
    boolean isCube = shape.description().solid() == Solid.CUBE;
    int special = name.length() == 1 ? "xyzMES".indexOf(name) : -1;
    if (special >= 0 && (isCube || (special == 1 && directions.containsKey("U")))) {
      String face = "RUFLDF".substring(special, special + 1);
      return special < 3 ? twist(face + "v") : middle(requireNonNull(directions.get(face)));
    }
    if (shape.description().solid() == Solid.DODECAHEDRON && SCRAMBLING.contains(name)) {
      Polyhedron.Direction about = requireNonNull(directions.get(name.startsWith("R") ? "L" : "U"));
      int count = axisOf(about) < 0 ? 0 : shape.axes.get(axisOf(about)).layers();
      return layers(about, count / 2 + 1, count)
          .map(
              rest ->
                  new Twist(
                      shape.solid.rotation(about, name.endsWith("+") ? -2 : 2),
                      rest.axis(),
                      rest.layers()));
    }
    Matcher parts = NAME.matcher(name);
    Polyhedron.Direction direction =
        parts.matches() ? directions.get(parts.group(3).toUpperCase(Locale.ROOT)) : null;
    if (direction == null) {
      return Optional.empty();
    }
    if (parts.group(4).equals("v")) {
      return parts.group(2) == null
          ? Optional.of(Twist.whole(shape.solid.rotation(direction, 1)))
          : Optional.empty();
    }
    boolean isWide = !parts.group(4).isEmpty() || Character.isLowerCase(parts.group(3).charAt(0));
    int last = parts.group(2) == null ? (isWide ? 2 : 1) : Integer.parseInt(parts.group(2));
    return layers(
        direction,
        parts.group(1) != null ? Integer.parseInt(parts.group(1)) : isWide ? 1 : last,
        last);
  }

  private Optional<Twist> middle(Polyhedron.Direction direction) {
    int axis = axisOf(direction);
    int count = axis < 0 ? 0 : shape.axes.get(axis).layers();
    return count % 2 == 1
        ? layers(direction, count / 2 + 1, count / 2 + 1)
        : layers(direction, 2, count - 1);
  }

  private int axisOf(Polyhedron.Direction direction) {
    for (int a = 0; a < shape.axes.size(); a++) {
      if (Math.abs(shape.axes.get(a).vector().dot(direction.vector())) > 0.999) {
        return a;
      }
    }
    return -1;
  }

  /** Returns the clockwise twist of some layers, counted inwards from 1. */
  private Optional<Twist> layers(Polyhedron.Direction direction, int first, int last) {
    int a = axisOf(direction);
    if (a < 0 || first > last || last > shape.axes.get(a).layers()) {
      return Optional.empty();
    }
    Axis axis = shape.axes.get(a);
    BitSet layers = new BitSet();
    for (int depth = first; depth <= last; depth++) {
      layers.set(axis.vector().dot(direction.vector()) > 0 ? axis.layers() - depth : depth - 1);
    }
    return Optional.of(new Twist(shape.solid.rotation(direction, 1), a, layers));
  }

  /** Names each single layer from its nearer end, with or without those that hold the centre. */
  Map<String, Twist> singleLayers(boolean withCentre) {
    Map<String, Twist> twists = new LinkedHashMap<>();
    Set<List<Integer>> named = new HashSet<>();
    for (String slice : withCentre ? List.of("M", "E", "S") : List.<String>of()) {
      twist(slice)
          .filter(
              twist ->
                  twist.layers().cardinality() == 1
                      && named.add(List.of(twist.axis(), twist.layers().nextSetBit(0))))
          .ifPresent(twist -> twists.put(slice, twist));
    }
    for (Polyhedron.Direction direction : shape.solid.directions) {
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
              (depth == 1 ? "" : String.valueOf(depth)) + shape.solid.name(direction.faces(), "_"),
              twist);
        }
      }
    }
    return twists;
  }

  /** Returns the generators of the shape's own puzzle, and then its rotations. */
  Map<String, Twist> standard() {
    Map<String, Twist> twists = singleLayers(false);
    List<String> faces = shape.solid.faceNames;
    for (String name :
        shape.description().solid() == Solid.CUBE
            ? List.of("x", "y", "z")
            : List.of(
                faces.get(0) + "v",
                faces.get(1) + "v",
                faces.get(2) + "v",
                faces.get(5 % faces.size()) + "v")) {
      twists.put(name, twist(name).orElseThrow());
    }
    if (shape.description().solid() == Solid.OCTAHEDRON) {
      Polyhedron.Direction vertex = shape.solid.directions.get(faces.size());
      twists.put(
          shape.solid.name(vertex.faces(), "_") + "v",
          Twist.whole(shape.solid.rotation(vertex, 1)));
    }
    return twists;
  }
}
