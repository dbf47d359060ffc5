package cosetta.shape;

import cosetta.group.Permutation;
import cosetta.group.Progress;
import cosetta.notation.InputException;
import cosetta.notation.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;

/** Cuts a solid's first face into stickers; the other faces are rotated copies of it. */
final class Slicer {
  private static final double SAME_CUT = 1e-4;

  private Slicer() {}

  /** Returns the axes that have a cut which meets the solid. */
  static List<Axis> axes(Polyhedron solid, List<Cut> cuts) {
    List<Axis> axes = new ArrayList<>();
    for (Polyhedron.Direction direction : solid.directions) {
      boolean isNew = true;
      for (Axis axis : axes) {
        isNew &= Math.abs(axis.vector().dot(direction.vector())) < 0.999;
      }
      double[] places = isNew ? places(solid, direction.vector(), cuts) : new double[0];
      if (places.length > 0) {
        axes.add(new Axis(direction, places));
      }
    }
    return axes;
  }

  private static double[] places(Polyhedron solid, Vector axis, List<Cut> cuts) {
    TreeSet<Double> places = new TreeSet<>();
    for (Polyhedron.Direction direction : solid.directions) {
      double along = direction.vector().dot(axis);
      for (int i = 0; i < cuts.size() && Math.abs(along) > 0.999; i++) {
        double place = cuts.get(i).distance() * Math.signum(along) + 0.0;
        boolean meets = false;
        for (Polygon face : solid.faces) {
          meets |= face.isCutBy(axis, place);
        }
        if (cuts.get(i).kind() == direction.kind()
            && (meets || Math.abs(place) < 0.999)
            && places.subSet(place - SAME_CUT, place + SAME_CUT).isEmpty()) {
          places.add(place);
        }
      }
    }
    double[] sorted = new double[places.size()];
    int count = 0;
    for (double place : places) {
      sorted[count++] = place;
    }
    return sorted;
  }

  static List<Polygon> stickers(Polyhedron solid, List<Axis> axes) {
    List<Polygon> stickers = new ArrayList<>(List.of(solid.faces.get(0)));
    for (Axis axis : axes) {
      for (double cut : axis.cuts) {
        Progress.checkCancelled();
        for (int i = stickers.size() - 1; i >= 0; i--) {
          Polygon sticker = stickers.get(i);
          if (sticker.isCutBy(axis.vector(), cut)) {
            stickers.set(i, sticker.below(axis.vector(), cut));
            stickers.add(sticker.below(axis.vector().times(-1), -cut));
          }
        }
        Limits.STICKERS.check((long) stickers.size() * solid.faces.size(), 0);
      }
    }
    return stickers;
  }

  /** Returns where one step round the first face takes each of its stickers. */
  static Permutation spin(Polyhedron solid, List<Polygon> stickers) {
    Vector[] centres = new Vector[stickers.size()];
    for (int i = 0; i < centres.length; i++) {
      centres[i] = stickers.get(i).centre();
    }
    int[] image = new int[centres.length];
    BitSet taken = new BitSet();
    for (int i = 0; i < centres.length; i++) {
      Vector moved = solid.apply(1, centres[i]);
      double least = Double.MAX_VALUE;
      for (int j = 0; j < centres.length; j++) {
        double distance = centres[j].distanceSquared(moved);
        if (distance < least) {
          least = distance;
          image[i] = j;
        }
      }
      taken.set(image[i]);
    }
    if (taken.cardinality() < image.length
        || !Permutation.of(image).power(solid.sides()).isIdentity()) {
      throw tooClose();
    }
    return Permutation.of(image);
  }

  static InputException tooClose() {
    return new InputException(
        "some cuts almost meet, and leave slivers too thin to tell apart; move one a little");
  }
}
