package cosetta.ui.model.edit;

import static java.util.Objects.requireNonNull;

import cosetta.puzzle.Reason;
import cosetta.shape.Drawing;
import cosetta.shape.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Says what is wrong with a painting in the terms of someone who is looking at the real puzzle. */
final class Mistakes {
  private final Drawing drawing;
  private final ColourNames names;
  private final Map<Integer, List<Integer>> painted = new TreeMap<>();
  private final Map<Integer, List<Integer>> solved = new TreeMap<>();

  Mistakes(Drawing drawing, ColourNames names, int[] colours) {
    this.drawing = drawing;
    this.names = names;
    Shape shape = drawing.shape();
    for (int s = 0; s < colours.length; s++) {
      solved.computeIfAbsent(shape.pieceOf(s), piece -> new ArrayList<>()).add(shape.faceOf(s));
      List<Integer> shown = painted.computeIfAbsent(shape.pieceOf(s), piece -> new ArrayList<>());
      if (colours[s] >= 0) {
        shown.add(colours[s]);
      }
    }
    Stream.concat(painted.values().stream(), solved.values().stream()).forEach(Collections::sort);
  }

  /** Returns a reason in colours, with every piece that is worth another look. */
  Reason of(Reason reason) {
    int piece = reason.slots().isEmpty() ? -1 : drawing.pieceOf(reason.slots().get(0));
    if (piece < 0) {
      return reason;
    }
    List<Integer> colours = requireNonNull(painted.get(piece));
    String noun = noun(piece);
    String ending = " If the colours are right, the puzzle has been put together wrongly.";
    return switch (reason.kind()) {
      case PIECE -> ofPiece(reason, piece, colours);
      case ORBIT ->
          said(
              reason,
              "No turns can bring the " + names.of(colours) + " " + noun + " there." + ending);
      case TWIST -> said(reason, "One of the " + noun + "s is turned round in its place." + ending);
      case PARITY -> said(reason, "Two pieces have changed places." + ending);
      case SIFT -> said(reason, "No turns make this position." + ending);
    };
  }

  private String noun(int piece) {
    int stickers = requireNonNull(solved.get(piece)).size();
    return stickers == 1 ? "centre" : stickers == 2 ? "edge" : "corner";
  }

  private static Reason said(Reason reason, String text) {
    return new Reason(reason.kind(), text, reason.slots());
  }

  private Reason ofPiece(Reason reason, int piece, List<Integer> colours) {
    String noun = noun(piece);
    int size = requireNonNull(solved.get(piece)).size();
    if (Set.copyOf(colours).size() < colours.size()) {
      int twice =
          colours.stream()
              .filter(colour -> Collections.frequency(colours, colour) > 1)
              .findFirst()
              .orElseThrow();
      return said(reason, "No " + noun + " has " + names.of(List.of(twice)) + " twice.");
    }
    if (solved.values().stream()
        .noneMatch(real -> real.size() == size && real.containsAll(colours))) {
      return said(reason, "No " + noun + " has " + names.of(colours) + " together.");
    }
    List<Integer> alike =
        painted.keySet().stream()
            .filter(
                other ->
                    colours.equals(painted.get(other))
                        && requireNonNull(solved.get(other)).size() == size)
            .toList();
    if (alike.size() > Collections.frequency(solved.values(), colours) || size < 3) {
      return new Reason(
          reason.kind(),
          "There are too many "
              + names.of(colours)
              + " "
              + noun
              + "s"
              + (alike.size() > Collections.frequency(solved.values(), colours)
                  ? "."
                  : " of one kind."),
          alike.stream().flatMap(other -> drawing.slotsOn(other).stream()).toList());
    }
    return said(
        reason, "The " + names.of(colours) + " corner has its colours the wrong way round.");
  }
}
