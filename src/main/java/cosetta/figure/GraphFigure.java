package cosetta.figure;

import cosetta.figure.plate.PlateBuilder;
import cosetta.group.Internal;
import cosetta.group.Permutation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A picture of moves that permute nodes, such as a Cayley graph. Each move has a colour. It is an
 * arrow, or a plain line where it swaps two nodes, and is left out where it keeps a node.
 */
public final class GraphFigure {
  private static final double RADIUS = 0.17;
  private static final double LINE = 0.04;
  private static final double MARGIN = 0.4;
  private static final double PIXELS = 80;
  private static final double MOST_PIXELS = 2400;
  private static final int MOST_WITH_DETOURS = 100;
  private static final int NAMED_COLOURS = 12;
  private static final int LONGEST_NAME = 32;
  private static final Fill NODE = new Fill.Named("node");
  private static final Fill FIRST_NODE = new Fill.Named("first-node");

  private final List<Node> nodes;
  private final List<String> moves;
  private final List<Permutation> actions;
  private final List<Spot> spots;
  private final List<Plate.Patch> lines = new ArrayList<>();

  /**
   * A node.
   *
   * @param name what it is called, which may come from a user's file
   * @param depth how far it lies from the first, which is written in it
   */
  public record Node(String name, int depth) {}

  private record Edge(int from, int to, int move, boolean isSwap) {}

  /** Lays out nodes, given the name of each move and how it permutes them. */
  public GraphFigure(List<Node> nodes, List<String> moves, List<Permutation> actions) {
    this.nodes = List.copyOf(nodes);
    this.moves = List.copyOf(moves);
    this.actions = List.copyOf(actions);
    Map<List<Integer>, List<Edge>> byEnds = new LinkedHashMap<>();
    for (Edge edge : edges()) {
      if (edge.from() != edge.to()) {
        List<Integer> ends =
            List.of(Math.min(edge.from(), edge.to()), Math.max(edge.from(), edge.to()));
        byEnds.computeIfAbsent(ends, unused -> new ArrayList<>()).add(edge);
      }
    }
    spots =
        GraphLayout.spaced(nodes.size(), byEnds.keySet(), 3.6 * RADIUS).stream()
            .map(spot -> spot.plus(new Spot(MARGIN, MARGIN), 1))
            .toList();
    for (List<Edge> parallel : byEnds.values()) {
      for (int i = 0; i < parallel.size(); i++) {
        double bulge = (i - (parallel.size() - 1) / 2.0) * Math.min(0.16, 0.6 / parallel.size());
        lines.add(line(parallel.get(i), bulge));
      }
    }
  }

  private List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    for (int move = 0; move < actions.size(); move++) {
      for (int from = 0; from < nodes.size(); from++) {
        int to = actions.get(move).image(from);
        boolean isSwap = to != from && actions.get(move).image(to) == from;
        if (!isSwap || from < to) {
          edges.add(new Edge(from, to, move, isSwap));
        }
      }
    }
    return edges;
  }

  /** An edge that would run under another node, and so seem to end there, bends round it. */
  private Plate.Patch line(Edge edge, double apart) {
    Spot from = spots.get(edge.from());
    Spot to = spots.get(edge.to());
    double bulge = edge.from() < edge.to() ? apart : -apart;
    if (apart == 0 && spots.size() <= MOST_WITH_DETOURS) {
      bulge = detour(from, to);
    }
    Spot hub = from.partWay(to, 0.5).plus(from.towards(to).left(), 2 * bulge);
    Arrow arrow =
        new Arrow(
            from.plus(from.towards(hub), 0.9 * RADIUS),
            to.plus(to.towards(hub), (edge.isSwap() ? 0.9 : 1.15) * RADIUS),
            bulge * Math.max(0.3, 1 - 4 * RADIUS / from.distance(to)),
            LINE,
            false);
    return new Plate.Patch(-1, edge.isSwap() ? arrow.shaft() : arrow.outline(), fill(edge.move()));
  }

  private double detour(Spot from, Spot to) {
    Spot along = from.towards(to);
    double length = from.distance(to);
    for (Spot spot : spots) {
      double share = spot.minus(from).dot(along) / length;
      double side = spot.minus(from).dot(along.left());
      if (share > 0.15 && share < 0.85 && Math.abs(side) < 1.2 * RADIUS) {
        double flatness = 4 * share * (1 - share);
        double clearance = side > 0 ? -2.2 * RADIUS : 2.2 * RADIUS;
        Spot apex = from.partWay(to, 0.5).plus(along.left(), (side + clearance) / flatness);
        Spot size = GraphLayout.extent(spots);
        boolean isOnPlate =
            Math.min(apex.x(), apex.y()) > LINE
                && Math.max(apex.x() - size.x(), apex.y() - size.y()) < MARGIN - LINE;
        return (isOnPlate ? side + clearance : side - clearance) / flatness;
      }
    }
    return 0;
  }

  /** Returns the colour of a move's edges. */
  @Internal
  public Fill fill(int move) {
    return moves.size() <= NAMED_COLOURS
        ? new Fill.Named("move-" + (move + 1))
        : new Fill.Piece(move, moves.size());
  }

  public List<String> moves() {
    return moves;
  }

  /** Returns the node at a spot of the {@link #plate}, or close by. */
  @Internal
  public OptionalInt nodeAt(Spot spot) {
    return IntStream.range(0, spots.size())
        .filter(node -> spots.get(node).distance(spot) < 1.7 * RADIUS)
        .findFirst();
  }

  /** Returns the picture with no legend, and with a ring round one node. */
  public Plate plate(OptionalInt marked) {
    Spot size = GraphLayout.extent(spots);
    return drawn(size.x() + MARGIN, size.y() + MARGIN, marked).build();
  }

  private PlateBuilder drawn(double width, double height, OptionalInt marked) {
    PlateBuilder plate = new PlateBuilder(width, height);
    plate.covers.addAll(lines);
    marked.ifPresent(
        node -> plate.discs.add(new Plate.Disc(spots.get(node), 1.7 * RADIUS, Fill.HIGHLIGHT)));
    for (int node = 0; node < spots.size(); node++) {
      Fill fill = node == 0 ? FIRST_NODE : NODE;
      String depth = String.valueOf(nodes.get(node).depth());
      plate.discs.add(new Plate.Disc(spots.get(node), RADIUS, fill));
      plate.labels.add(
          Plate.Label.on(
              fill, depth, spots.get(node), RADIUS * Math.min(1.2, 2.3 / depth.length())));
    }
    return plate;
  }

  /** Returns the picture with a legend beside it. Pointing at a node shows its name. */
  public String svg(String title, OptionalInt marked) {
    Spot size = GraphLayout.extent(spots).plus(new Spot(MARGIN, MARGIN), 1);
    double text = Math.max(0.19, size.x() / 60);
    List<String> legend = new ArrayList<>();
    moves.forEach(name -> legend.add(shortened(name)));
    legend.addAll(List.of("", "A number counts the", "edges from node 0."));
    if (marked.isPresent()) {
      legend.addAll(List.of("The ring marks the", "position."));
    }
    if (edges().stream().anyMatch(edge -> edge.from() == edge.to())) {
      legend.addAll(List.of("A move that changes", "nothing has no edge."));
    }
    int longest = moves.stream().mapToInt(name -> shortened(name).length()).max().orElse(0);
    PlateBuilder plate =
        drawn(
            size.x() + text * Math.max(13, 4.5 + 0.75 * longest),
            Math.max(size.y(), MARGIN + 1.5 * text * legend.size()),
            marked);
    for (int i = 0; i < legend.size(); i++) {
      Spot at = new Spot(size.x() + text, MARGIN + 1.5 * text * i);
      if (i < moves.size()) {
        Spot end = at.plus(new Spot(text, 0), 2);
        plate.covers.add(Plate.Patch.band(at, end, 0, 0.3 * text, fill(i)));
        at = end.plus(new Spot(text, 0), 0.6);
      }
      if (!legend.get(i).isEmpty()) {
        plate.labels.add(new Plate.Label(legend.get(i), at, text, Optional.empty()));
      }
    }
    Map<Spot, String> tips = new LinkedHashMap<>();
    IntStream.range(0, spots.size()).forEach(i -> tips.put(spots.get(i), nodes.get(i).name()));
    Plate whole = plate.build();
    double scale = Math.min(PIXELS, MOST_PIXELS / Math.max(whole.width(), whole.height()));
    return Svg.of(whole, title, scale, tips, RADIUS);
  }

  private static String shortened(String name) {
    return name.length() <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(LONGEST_NAME, -1)) + "…";
  }

  /** Returns the graph in Graphviz's language, with each node's name and each edge's move. */
  public String dot(String title, OptionalInt marked) {
    StringBuilder dot = new StringBuilder("digraph {\n");
    dot.append(
            "  graph [label=%s, layout=neato, overlap=false, fontname=Helvetica];\n"
                .formatted(quoted(title)))
        .append("  node [shape=box, style=rounded, height=0.3, fontname=Helvetica];\n")
        .append("  edge [len=1.6, fontname=Helvetica];\n");
    for (int node = 0; node < nodes.size(); node++) {
      dot.append("  n%s [label=%s".formatted(node, quoted(nodes.get(node).name())))
          .append(node == 0 ? ", peripheries=2" : "")
          .append(marked.orElse(-1) == node ? ", penwidth=3, color=" + colour(Fill.HIGHLIGHT) : "")
          .append("];\n");
    }
    for (Edge edge : edges()) {
      dot.append(
          "  n%s -> n%s [label=%s, color=%s, fontcolor=%4$s%s];\n"
              .formatted(
                  edge.from(),
                  edge.to(),
                  quoted(moves.get(edge.move())),
                  colour(fill(edge.move())),
                  edge.isSwap() ? ", dir=none" : ""));
    }
    return dot.append("}\n").toString();
  }

  private static String colour(Fill fill) {
    return '"' + Svg.colour(fill) + '"';
  }

  /** Graphviz reads entities in a label as SVG does, and gives a backslash a meaning of its own. */
  private static String quoted(String text) {
    return '"' + Svg.escaped(text).replace("&#39;", "'").replace("\\", "\\\\") + '"';
  }
}
