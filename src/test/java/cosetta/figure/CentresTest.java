package cosetta.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cosetta.format.Definition;
import cosetta.format.PuzzleFiles;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CentresTest {
  private static final Definition SUPERCUBE = PuzzleFiles.open("supercube");

  /** Reads the top centre's bars clockwise, from the back. */
  @ParameterizedTest
  @CsvSource({"U U', BRFL", "U, LBRF", "U2, FLBR", "x, URDL", "F x, LURD"})
  void aCentresBarsTurnWithIt(String turns, String faces) {
    Puzzle puzzle = SUPERCUBE.puzzle();
    Figure figure = Figure.of(puzzle, SUPERCUBE.drawing());
    Plate plate = figure.plate(puzzle.solved().after(puzzle.algorithm(turns)), View.TOP);
    Spot middle = new Spot(plate.width() / 2, plate.height() / 2);
    assertEquals(
        faces,
        plate.covers().stream()
            .sorted(
                Comparator.comparingDouble(bar -> (bar.centre().minus(middle).laps() + 1.1) % 1))
            .map(bar -> figure.faces().get(((Fill.Face) bar.fill()).face()))
            .collect(Collectors.joining()));
  }

  @Test
  void aTwistThatIsLeftOpenHasNoBars() {
    BitSet all = new BitSet();
    all.set(0, SUPERCUBE.puzzle().layout().slots());
    Position open = SUPERCUBE.puzzle().solved().leaving(new BitSet(), all);
    assertEquals(List.of(), SUPERCUBE.drawing().orElseThrow().marks(open));
  }

  @ParameterizedTest
  @CsvSource({
    "3x3x3, 0, 0",
    "supercube, 24, 0",
    "void-cube, 0, 6",
    "redi-cube, 0, 6",
    "kilominx, 0, 0"
  })
  void centresHaveBarsOrNoStickerOnlyWhereTheFileSaysSo(String name, int bars, int bare) {
    Definition definition = PuzzleFiles.open(name);
    Figure figure = Figure.of(definition.puzzle(), definition.drawing());
    for (Plate plate :
        List.of(figure.plate(definition.puzzle().solved(), View.NET), figure.emblem(View.NET))) {
      assertEquals(bars, plate.covers().size());
      assertEquals(bare, plate.patches().stream().filter(p -> p.fill().equals(Fill.BODY)).count());
    }
  }

  @Test
  void cornersThatMeetInTheMiddleAreKitesWithNoGreyBetween() {
    Definition definition = PuzzleFiles.open("kilominx");
    Plate plate =
        Figure.of(definition.puzzle(), definition.drawing())
            .plate(definition.puzzle().solved(), View.NET);
    assertEquals(20 * 3, plate.patches().size());
    assertEquals(12, plate.patches().stream().map(Plate.Patch::fill).distinct().count());
    // Five kites have the centre of their face in common.
    List<Spot> corners =
        plate.patches().stream().flatMap(patch -> patch.corners().stream()).toList();
    assertEquals(
        60,
        corners.stream()
            .filter(
                one -> corners.stream().filter(other -> other.distance(one) < 1e-6).count() == 5)
            .count());
  }
}
