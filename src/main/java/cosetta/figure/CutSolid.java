package cosetta.figure;

import cosetta.figure.plate.MarkPatches;
import cosetta.figure.plate.PlateBuilder;
import cosetta.puzzle.Bandaging;
import cosetta.puzzle.Mask;
import cosetta.puzzle.Position;
import cosetta.shape.Drawing;
import cosetta.shape.Shape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The figure of a puzzle on a shape. */
final class CutSolid implements FigureKind {
  private static final double RIM = 0.2;

  /** Arrows would be lost among lines as thick as they are. */
  private static final double RIM_WITH_ARROWS = 0.11;

  private final Drawing drawing;
  private final Shape shape;
  private final Bandaging rules;

  /** The position whose blocks the emblem shows. */
  private final Optional<Position> solved;

  private final Map<Viewpoint, Projection> projections = new ConcurrentHashMap<>();

  CutSolid(Drawing drawing, Bandaging rules, Optional<Position> solved) {
    this.rules = rules;
    this.solved = solved;
    this.drawing = drawing;
    shape = drawing.shape();
  }

  private Projection projection(Viewpoint viewpoint) {
    return projections.computeIfAbsent(viewpoint, unused -> new Projection(drawing, viewpoint));
  }

  @Override
  public Plate plate(Position position, Viewpoint viewpoint, boolean arrows) {
    Projection seen = projection(viewpoint);
    List<Fill> fills = Fills.ofStickers(drawing, position);
    PlateBuilder plate = new PlateBuilder(seen.width, seen.height);
    for (Plate.Patch patch : seen.patches) {
      plate.patches.add(
          new Plate.Patch(patch.sticker(), patch.corners(), fills.get(patch.sticker())));
    }
    if (arrows) {
      plate.arrows.addAll(arrows(seen, Trip.of(position, drawing::pieceOf)));
    }
    plate.rim((plate.arrows.isEmpty() ? RIM : RIM_WITH_ARROWS) * seen.grain);
    return finished(plate, position);
  }

  /** Joins the stickers of each block, and marks the twists that colours do not show. */
  private Plate finished(PlateBuilder stickers, Position position) {
    PlateBuilder plate =
        new PlateBuilder(stickers.build().joined(Joins.ofStickers(drawing, rules, position)));
    plate.covers.addAll(MarkPatches.on(plate.patches, shape, drawing.marks(position)));
    return plate.build();
  }

  /**
   * Each piece is met on the face that has most of the travelling pieces, to keep arrows on one.
   */
  private List<Arrow> arrows(Projection seen, List<Trip> trips) {
    Set<Integer> ends = new HashSet<>();
    trips.forEach(trip -> ends.addAll(List.of(trip.from(), trip.to())));
    List<Plate.Patch> met =
        seen.patches.stream()
            .filter(patch -> ends.contains(shape.pieceOf(patch.sticker())))
            .toList();
    int[] crowd = new int[shape.faces()];
    met.forEach(patch -> crowd[shape.faceOf(patch.sticker())]++);
    Map<Integer, Spot> spots = new HashMap<>();
    met.stream()
        .sorted(Comparator.comparingInt(patch -> -crowd[shape.faceOf(patch.sticker())]))
        .forEach(patch -> spots.putIfAbsent(shape.pieceOf(patch.sticker()), patch.centre()));
    List<Arrow> arrows = new ArrayList<>();
    for (Trip trip : trips) {
      Spot from = spots.get(trip.from());
      Spot to = spots.get(trip.to());
      if (from != null && to != null) {
        double gap = Math.min(0.3 * seen.grain, 0.1 * from.distance(to));
        arrows.add(trip.arrow(from, to, gap, 0.36 * seen.grain));
      }
    }
    return arrows;
  }

  @Override
  public Plate emblem(View view) {
    Projection seen = projection(Viewpoint.of(view));
    PlateBuilder plate = new PlateBuilder(seen.width, seen.height).rim(RIM * seen.grain);
    for (Plate.Patch patch : seen.patches) {
      plate.patches.add(
          drawing.isBare(patch.sticker())
              ? new Plate.Patch(patch.sticker(), patch.corners(), Fill.BODY)
              : patch);
    }
    return solved.map(position -> finished(plate, position)).orElseGet(plate::build);
  }

  @Override
  public Viewpoint showing(Collection<Integer> slots) {
    List<Viewpoint> choices = new ArrayList<>(List.of(Viewpoint.of(View.TOP)));
    IntStream.range(0, shape.faces()).mapToObj(Viewpoint::facing).forEach(choices::add);
    choices.add(Viewpoint.of(View.SOLID));
    return choices.stream()
        .filter(choice -> shows(projection(choice), slots, false))
        .findFirst()
        .or(
            () ->
                Optional.of(Viewpoint.of(View.SOLID))
                    .filter(solid -> areLone(slots) && shows(projection(solid), slots, true)))
        .orElse(Viewpoint.of(View.NET));
  }

  /** Returns whether the mask leaves at most one piece of each set among some slots. */
  private boolean areLone(Collection<Integer> slots) {
    return solved
        .map(Position::puzzle)
        .map(
            puzzle ->
                slots.stream()
                    .filter(slot -> puzzle.mask().care(slot) != Mask.Care.IGNORED)
                    .map(puzzle.layout()::setOf)
                    .toList())
        .filter(sets -> sets.stream().distinct().count() == sets.size())
        .isPresent();
  }

  /** A piece of three stickers may hide one, and a lone piece all but one: it is still known. */
  private boolean shows(Projection seen, Collection<Integer> slots, boolean areLone) {
    int[] all = new int[shape.stickers()];
    int[] shown = new int[shape.stickers()];
    IntStream.range(0, shape.stickers()).forEach(s -> all[shape.pieceOf(s)]++);
    seen.patches.forEach(patch -> shown[shape.pieceOf(patch.sticker())]++);
    return slots.stream()
        .map(drawing::pieceOf)
        .allMatch(
            piece ->
                piece < 0 || shown[piece] >= (areLone ? 1 : all[piece] - (all[piece] > 2 ? 1 : 0)));
  }

  @Override
  public List<String> faces() {
    return shape.description().solid().faceNames();
  }

  @Override
  public Optional<Flat> flat(double aspect) {
    return Optional.empty();
  }

  @Override
  public String family() {
    return shape.cuboid().isPresent() ? "cuboid" : "solid";
  }
}
