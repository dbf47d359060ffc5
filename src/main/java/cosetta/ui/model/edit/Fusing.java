package cosetta.ui.model.edit;

import cosetta.figure.Joins;
import cosetta.group.Permutation;
import cosetta.puzzle.Bandaging;
import cosetta.puzzle.Layout;
import cosetta.puzzle.Move;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.shape.Drawing;
import cosetta.shape.Twist;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.PointerTool;
import cosetta.ui.task.Notice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Joining pieces into blocks by hand, and parting them again. */
public final class Fusing {
  private final Model model;

  private final ObjectProperty<List<Integer>> picked = new SimpleObjectProperty<>(List.of());

  public Fusing(Model model, ObservableValue<PointerTool> tool) {
    this.model = model;

    model.watch(motion -> picked.set(List.of()));
    tool.subscribe((before, after) -> picked.set(List.of()));
  }

  /** Returns the slots of the first of two pieces to join. */
  public ObservableValue<List<Integer>> picked() {
    return picked;
  }

  /**
   * Takes a piece, by the slots where it is, as one of two to join. Two that are joined already are
   * parted with all of their block, and so is one that is picked backwards.
   */
  public void pick(List<Integer> slots, boolean backwards) {
    model.edits().add(() -> pickNow(slots, backwards));
  }

  private void pickNow(List<Integer> slots, boolean backwards) {
    List<Integer> first = picked.get();
    picked.set(first.isEmpty() && !backwards ? slots : List.of());
    Set<Integer> block = blockAt(slots);
    if (backwards || (!first.isEmpty() && !first.equals(slots) && block.equals(blockAt(first)))) {
      if (!blocksBut(block).equals(model.bandaging().blocks())) {
        model.changes().bandage(model.bandaging().withBlocks(blocksBut(block)));
      }
    } else if (!first.isEmpty() && !first.equals(slots)) {
      join(blockAt(first), block);
    }
  }

  /** Returns the homes of what is at some slots, and of all that is joined to it. */
  private Set<Integer> blockAt(List<Integer> slots) {
    Position position = model.position().getValue();
    Layout layout = position.puzzle().layout();
    Permutation source = position.arrangement().inverse();
    List<Integer> homes =
        layout.slotsOf(slots.stream().mapToInt(slot -> source.image(layout.point(slot, 0))));
    int[] blocks = Joins.ofPieces(model.bandaging(), layout.slots());
    return IntStream.range(0, blocks.length)
        .filter(
            piece ->
                homes.stream()
                    .anyMatch(
                        home ->
                            home == piece
                                || (blocks[home] != Joins.FREE && blocks[home] == blocks[piece])))
        .boxed()
        .collect(Collectors.toSet());
  }

  private List<Set<Integer>> blocksBut(Set<Integer> pieces) {
    return model.bandaging().blocks().stream()
        .filter(block -> Collections.disjoint(block, pieces))
        .toList();
  }

  private void join(Set<Integer> one, Set<Integer> other) {
    Optional<Drawing> drawing = model.opened().getValue().drawing();
    if (drawing.isPresent() && !touch(drawing.get(), one, other)) {
      model
          .background()
          .tell(
              Notice.info("Only pieces that lie side by side on the solved puzzle can be joined."));
      return;
    }
    Set<Integer> block = new HashSet<>(one);
    block.addAll(other);
    List<Set<Integer>> blocks = new ArrayList<>(blocksBut(block));
    blocks.add(block);
    Bandaging rules = model.bandaging();
    model
        .changes()
        .bandage(
            new Bandaging(
                blocks,
                rules.barred(),
                drawing.map(this::touched).orElse(rules.touched()),
                rules.gap()));
  }

  private static boolean touch(Drawing drawing, Set<Integer> one, Set<Integer> other) {
    return one.stream()
        .anyMatch(
            a ->
                other.stream()
                    .anyMatch(
                        b -> Joins.touch(drawing.shape(), drawing.pieceOf(a), drawing.pieceOf(b))));
  }

  /**
   * A face's centre turns with the face, though a definition that shows no twist does not say so.
   */
  private Map<String, Set<Integer>> touched(Drawing drawing) {
    Map<String, Set<Integer>> touched = new HashMap<>(model.bandaging().touched());
    Puzzle puzzle = model.opened().getValue().definition().puzzle();
    Layout layout = puzzle.layout();
    for (Move move : puzzle.moves().all()) {
      Twist twist =
          move.role() == Move.Role.ROTATION ? null : drawing.twistOf(move.element()).orElse(null);
      Set<Integer> still = new HashSet<>(touched.getOrDefault(move.name(), Set.of()));
      for (int slot = 0; twist != null && slot < layout.slots(); slot++) {
        int point = layout.point(slot, 0);
        if (move.element().image(point) == point
            && drawing.pieceOf(slot) >= 0
            && drawing.shape().turns(twist, drawing.pieceOf(slot))) {
          still.add(slot);
        }
      }
      if (!still.isEmpty()) {
        touched.put(move.name(), still);
      }
    }
    return touched;
  }

  public void partAll() {
    model.edits().add(() -> model.changes().bandage(model.bandaging().withBlocks(List.of())));
  }
}
