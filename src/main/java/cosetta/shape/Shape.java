package cosetta.shape;

import cosetta.group.Internal;
import cosetta.group.Permutation;
import cosetta.notation.InputException;
import cosetta.puzzle.Puzzle;
import cosetta.shape.slice.Axis;
import cosetta.shape.slice.CopiedFaces;
import cosetta.shape.slice.Direction;
import cosetta.shape.slice.Rotations;
import cosetta.shape.slice.Slicer;
import cosetta.shape.slice.SquaredFaces;
import cosetta.shape.slice.Stickers;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A solid cut into stickers and pieces.
 *
 * <p>Pieces that rotations take to one another form a family. A frame is a piece together with a
 * way of sitting in it: frame {@code family · rotations + r} is where rotation r takes the family's
 * first piece. Twists permute frames, which is all that any puzzle of this shape can keep track of.
 */
public final class Shape {
  final Polyhedron solid;
  final Rotations rotations;

  /** Whether faces and twists have the names that files of version 1 use. */
  final boolean isVersion1;

  final List<Axis> axes;
  final List<int[]> pieces = new ArrayList<>();

  /** The piece of each frame, and the frames of each piece, each one step round from the last. */
  final int[] pieceOfFrame;

  final int[][] framesOfPiece;

  private final Description description;
  private final Optional<Cuboid> cuboid;
  private final Stickers surface;
  private final int[] pieceOfSticker;
  private final List<int[]> layersOfPiece = new ArrayList<>();

  private Shape(Description description, Optional<Cuboid> cuboid, boolean isVersion1) {
    this.cuboid = cuboid;
    this.isVersion1 = isVersion1;
    this.description = description;
    solid =
        isVersion1
            ? Polyhedron.ofVersion1(description.solid())
            : cuboid.map(Polyhedron::of).orElseGet(() -> Polyhedron.of(description.solid()));
    rotations = solid.rotations;
    axes =
        cuboid.isPresent()
            ? cuboid.get().axes(solid)
            : Slicer.axes(solid.faces, solid.directions, description.cuts());
    if (axes.isEmpty()) {
      throw new InputException("no cut meets the solid, so nothing can turn");
    }
    surface =
        cuboid.isPresent()
            ? new SquaredFaces(solid.faces, rotations, 2.0 / cuboid.get().longest())
            : new CopiedFaces(solid.faces, rotations, axes);
    pieceOfSticker = new int[stickers()];
    findPieces();
    framesOfPiece = new int[pieces.size()][0];
    pieceOfFrame = findFrames();
  }

  /**
   * Slices a solid.
   *
   * @throws InputException if no cut meets it, or the cuts are too many or too close
   */
  public static Shape of(Description description) {
    return new Shape(description, Optional.empty(), false);
  }

  /** Cuts a cuboid into its cubelets. */
  public static Shape of(Cuboid cuboid) {
    return new Shape(cuboid.cube(), Optional.of(cuboid).filter(size -> !size.isCube()), false);
  }

  /**
   * Slices a solid as a workspace of version 1 assumes. The stored positions and turns rest on its
   * numbering and names, so neither may ever change.
   */
  public static Shape ofVersion1(Description description) {
    return new Shape(description, Optional.empty(), true);
  }

  /**
   * Stickers in the same layer of every axis are one piece, except on the core, which never turns.
   */
  private void findPieces() {
    Map<IntBuffer, Integer> byLayers = new HashMap<>();
    int[] core = new int[axes.size()];
    for (int a = 0; a < core.length; a++) {
      core[a] = axes.get(a).centreLayer();
    }
    for (int s = 0; s < stickers(); s++) {
      Vector centre = outline(s).centre();
      int[] layers = new int[axes.size()];
      for (int a = 0; a < layers.length; a++) {
        layers[a] = axes.get(a).layerAt(centre);
      }
      Integer known =
          Arrays.equals(layers, core)
              ? null
              : byLayers.putIfAbsent(IntBuffer.wrap(layers), pieces.size());
      if (known == null) {
        pieces.add(new int[0]);
        layersOfPiece.add(layers);
      }
      pieceOfSticker[s] = known == null ? pieces.size() - 1 : known;
      pieces.set(pieceOfSticker[s], appended(pieces.get(pieceOfSticker[s]), s));
    }
  }

  private static int[] appended(int[] values, int value) {
    int[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = value;
    return longer;
  }

  private int[] findFrames() {
    int[] found = new int[pieces.size() * rotations.count()];
    int count = 0;
    for (int first = 0; first < pieces.size(); first++) {
      if (framesOfPiece[first].length > 0) {
        continue;
      }
      int[] still = new int[0];
      for (int r = 0; r < rotations.count(); r++) {
        found[count + r] = pieceOfSticker[rotated(pieces.get(first)[0], r)];
        for (int sticker : pieces.get(first)) {
          if (pieceOfSticker[rotated(sticker, r)] != found[count + r]) {
            throw Slicer.tooClose();
          }
        }
        still = found[count + r] == first ? appended(still, r) : still;
      }
      int step = leastStep(first, still);
      for (int r = 0; r < rotations.count(); r++) {
        int piece = found[count + r];
        for (int s = r; framesOfPiece[piece].length < still.length; s = rotations.then(step, s)) {
          framesOfPiece[piece] = appended(framesOfPiece[piece], count + s);
        }
      }
      count += rotations.count();
    }
    return Arrays.copyOf(found, count);
  }

  /** Returns the rotation that turns a piece one step clockwise in its place. */
  private int leastStep(int piece, int[] still) {
    for (Direction direction : solid.directions) {
      if (direction.order() == still.length
          && direction.vector().dot(centre(piece).unit()) > 0.9999) {
        return rotations.about(direction, 1);
      }
    }
    if (still.length > 1) {
      throw Slicer.tooClose();
    }
    return 0;
  }

  /** Returns the solid and its cuts; for a cuboid, those of the smallest cube that holds it. */
  public Description description() {
    return description;
  }

  /** Returns its size, if it is a cuboid and no cube. */
  public Optional<Cuboid> cuboid() {
    return cuboid;
  }

  /** Returns what opens this shape as a puzzle: its description, or a cuboid's size. */
  @Override
  public String toString() {
    return cuboid.map(Cuboid::toString).orElseGet(description::toString);
  }

  /** Returns the outline of a whole face. */
  public Polygon face(int face) {
    return solid.faces.outlines.get(face);
  }

  public int stickers() {
    return surface.count();
  }

  public int faces() {
    return solid.faces.count();
  }

  public int faceOf(int sticker) {
    return surface.faceOf(sticker);
  }

  public int pieceOf(int sticker) {
    return pieceOfSticker[sticker];
  }

  public Polygon outline(int sticker) {
    return surface.outline(sticker);
  }

  /** Returns how far the solid's vertices are from its centre. */
  public double radius() {
    return face(0).corner(0).length();
  }

  /** Returns how far a solid reaches along its face, vertex or edge axes. */
  public static double reach(Solid solid, Cut.Kind kind) {
    Polygon face = Polyhedron.of(solid).faces.outlines.get(0);
    return switch (kind) {
      case FACE -> 1;
      case VERTEX -> face.corner(0).length();
      case EDGE -> face.corner(0).plus(face.corner(1)).length() / 2;
    };
  }

  /** Returns the sticker at a point on the surface. */
  public int stickerAt(Vector point) {
    return surface.at(point);
  }

  Vector centre(int piece) {
    Vector sum = new Vector(0, 0, 0);
    for (int sticker : pieces.get(piece)) {
      sum = sum.plus(outline(sticker).centre());
    }
    return sum.times(1.0 / pieces.get(piece).length);
  }

  /** Returns where a rotation of the whole solid takes a sticker. */
  int rotated(int sticker, int rotation) {
    return surface.rotated(sticker, rotation);
  }

  int family(int frame) {
    return frame / rotations.count();
  }

  int familyOfPiece(int piece) {
    return family(framesOfPiece[piece][0]);
  }

  int rotatedFrame(int frame, int rotation) {
    return frame - frame % rotations.count() + rotations.then(frame % rotations.count(), rotation);
  }

  int rotatedPiece(int piece, int rotation) {
    return pieceOfFrame[rotatedFrame(framesOfPiece[piece][0], rotation)];
  }

  /** Returns a frame's stickers; those of any two frames of a family correspond in order. */
  int[] stickersOf(int frame) {
    int[] stickers = pieces.get(pieceOfFrame[frame - frame % rotations.count()]).clone();
    for (int i = 0; i < stickers.length; i++) {
      stickers[i] = rotated(stickers[i], frame % rotations.count());
    }
    return stickers;
  }

  /** Returns the face on which a frame's first sticker lies. */
  int firstFace(int frame) {
    return faceOf(stickersOf(frame)[0]);
  }

  /** Returns whether a twist of some layers takes in one at an end of its axis. */
  boolean isOuter(Twist twist) {
    return twist.layers().get(0) || twist.layers().length() == axes.get(twist.axis()).layers();
  }

  int layer(int piece, int axis) {
    return layersOfPiece.get(piece)[axis];
  }

  /** Returns whether a piece turns in a twist. */
  public boolean turns(Twist twist, int piece) {
    return twist.axis() < 0 || twist.layers().get(layer(piece, twist.axis()));
  }

  int twisted(int frame, Twist twist) {
    return turns(twist, pieceOfFrame[frame]) ? rotatedFrame(frame, twist.rotation()) : frame;
  }

  Permutation onFrames(Twist twist) {
    int[] image = new int[pieceOfFrame.length];
    for (int frame = 0; frame < image.length; frame++) {
      image[frame] = twisted(frame, twist);
    }
    return Permutation.of(image);
  }

  /**
   * Returns a twist's axis, as long as its angle in radians: it turns anticlockwise as seen from
   * the tip, the short way round. A half turn goes clockwise as seen from outside its layers.
   */
  public Vector spin(Twist twist) {
    for (Direction direction : solid.directions) {
      for (int steps = 1; 2 * steps <= direction.order() + direction.order() % 2; steps++) {
        int signed = 2 * steps > direction.order() ? -1 : steps;
        if (rotations.about(direction, signed) == twist.rotation()) {
          Vector spin = direction.vector().times(-2 * Math.PI * signed / direction.order());
          return 2 * steps == direction.order() && outward(twist).dot(spin) > 0
              ? spin.times(-1)
              : spin;
        }
      }
    }
    return new Vector(0, 0, 0);
  }

  /** Returns the unit direction of the end of its axis that a twist's layers are nearer to. */
  public Vector outward(Twist twist) {
    if (twist.axis() < 0) {
      return new Vector(1, 1, 1).unit();
    }
    Axis axis = axes.get(twist.axis());
    return axis.vector()
        .times(twist.layers().nextSetBit(0) + twist.layers().length() >= axis.layers() ? 1 : -1);
  }

  /**
   * Returns how many layers lie along a twist's axis, counted from the end that is {@link
   * #outward}: those before the twist's, its own, and those behind.
   */
  @Internal
  public List<Integer> layersAlong(Twist twist) {
    if (twist.axis() < 0) {
      return List.of(0, 1, 0);
    }
    int below = twist.layers().nextSetBit(0);
    int above = axes.get(twist.axis()).layers() - twist.layers().length();
    return List.of(Math.min(below, above), twist.layers().length() - below, Math.max(below, above));
  }

  /** Returns the cross-sections that a twist lays open. */
  public List<Polygon> openings(Twist twist) {
    List<Polygon> openings = new ArrayList<>();
    for (int i = 0; twist.axis() >= 0 && i < axes.get(twist.axis()).cuts.length; i++) {
      Axis axis = axes.get(twist.axis());
      if (twist.layers().get(i) != twist.layers().get(i + 1)) {
        openings.add(solid.faces.section(axis.vector(), axis.cuts[i]));
      }
    }
    return openings;
  }

  /** Returns the puzzle whose generators are all layers but one that holds the centre inside it. */
  public Puzzle puzzle() {
    return puzzle(toString());
  }

  /** Returns the same puzzle under a name. */
  public Puzzle puzzle(String name) {
    return ShapePuzzle.of(this, name);
  }

  /** Returns the drawing of a puzzle that {@link #puzzle} made. */
  public Optional<Drawing> drawing(Puzzle own) {
    return ShapePuzzle.drawing(this, own);
  }
}
