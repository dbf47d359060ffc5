package cosetta.ui.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.puzzle.Reason;
import cosetta.ui.model.edit.Entering;
import cosetta.ui.model.edit.Side;
import cosetta.ui.model.state.Marks;
import cosetta.ui.model.state.PointerTool;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnteringTest extends InPlaceModels {
  private static final String SOLVED =
      "ggggggggg rrrrrrrrr bbbbbbbbb ooooooooo wwwwwwwww yyyyyyyyy";

  private void type(String colours) {
    colours.replace(" ", "").chars().forEach(key -> models.entering().type((char) key));
  }

  private List<String> mistakesIn(String colours) {
    models.painter().begin();
    type(colours);
    return models.highlighting().reasons().stream().map(Reason::text).toList();
  }

  private Set<String> outlined() {
    Marks marks = models.highlighting().marks(position());
    assertEquals(Marks.Tone.WRONG, marks.tone());
    return marks.lit().stream().map(position().puzzle()::pieceName).collect(Collectors.toSet());
  }

  @Test
  void aCubeIsHeldByItsCentres() {
    models.painter().begin();
    assertEquals(
        List.of(
            "white green", "white red", "white blue", "white orange", "blue white", "green yellow"),
        models.entering().sides().stream()
            .map(models.entering()::hold)
            .map(text -> text.replaceAll("Hold | on top and| in front.", ""))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2x2x2",
        "3x3x3",
        "4x4x4",
        "2x2x3",
        "pyraminx",
        "skewb",
        "megaminx",
        "kilominx",
        "fto"
      })
  void typingWhatEachSideShowsGivesThePosition(String name) {
    models.opening().open(name);
    Puzzle puzzle = position().puzzle();
    Position wanted = puzzle.solved().after(puzzle.group().random(new SplittableRandom(3)));
    int[] colours = model.opened().getValue().drawing().orElseThrow().colours(wanted);
    models.painter().begin();
    Entering entering = models.entering();
    for (Side side : entering.sides()) {
      side.stickers()
          .forEach(
              sticker ->
                  entering.type(
                      entering
                          .colours()
                          .keys()
                          .charAt(colours[sticker] < 0 ? side.face() : colours[sticker])));
    }
    assertArrayEquals(
        colours, model.opened().getValue().drawing().orElseThrow().colours(position()));
    assertEquals(List.of(), models.highlighting().reasons());
  }

  @Test
  void aPieceThatCannotExistIsToldInColoursAndOutlined() {
    assertEquals(List.of("No edge has green and blue together."), mistakesIn("ggggggggg rrrb"));
    assertEquals(Set.of("FR edge"), outlined());
  }

  @Test
  void bothOfTwoEqualPiecesAreOutlined() {
    assertEquals(
        List.of("There are too many red and green edges."), mistakesIn("ggggggggg rrrrrrrrr bbbg"));
    assertEquals(Set.of("FR edge", "BR edge"), outlined());
  }

  @Test
  void aFlippedEdgeIsToldWithoutLetters() {
    List<String> told =
        mistakesIn(SOLVED.replaceFirst("ggg", "gwg").replace("wwwwwwwww", "wwwwwwwgw"));
    assertEquals(1, told.size());
    assertTrue(
        told.get(0).startsWith("One of the edges is turned round in its place."), told.get(0));
  }

  @Test
  void aWrongCentreStopsTheTypingAndSaysWhy() {
    mistakesIn("ggggr");
    assertEquals(
        "That centre is always green. Check how you hold the puzzle.",
        models.entering().remark().getValue());
    assertEquals(4, models.entering().caret().getValue().orElseThrow().index());
  }

  @Test
  void ownColoursAreCalledByTheirLook() {
    models.preferences().ownColours().set("CUBE.3=#1060f0 CUBE.5=#ffe000");
    models.painter().begin();
    assertEquals("wrgboy", models.entering().colours().keys());
  }

  @Test
  void solvePutsPaintDownButNotWhileStickersAreBlank() {
    mistakesIn("ggg");
    models.solve();
    assertEquals(PointerTool.PAINT, models.tool().get());
    assertTrue(notice().contains("not finished"), notice());
    type(SOLVED.substring(3));
    models.solve();
    assertEquals(PointerTool.TURN, models.tool().get());
  }

  @Test
  void typingGoesOnWhereUndoClearingOrComingBackLeaveIt() {
    Entering entering = models.entering();
    Supplier<String> place =
        () ->
            entering
                .caret()
                .getValue()
                .map(at -> entering.sides().indexOf(at.side()) + " " + at.index())
                .orElseThrow();
    mistakesIn("ggggggggg r");
    model.undo();
    model.undo();
    assertEquals("0 8", place.get());
    model.redo();
    assertEquals("1 0", place.get());
    models.tool().set(PointerTool.TURN);
    models.painter().begin();
    assertEquals("1 0", place.get());
    entering.clear();
    assertEquals("0 0", place.get());
  }

  @Test
  void anotherChoiceSolvesARealCubeFromWhereItHasBeenTurnedTo() {
    mistakesIn("ggrggryyr gbbgrrgrr ooowbbwbb ggyooyoob wwwwwwooy rrwyybyyb");
    models.solve();
    models.playback().stepTurn(1);
    Position inHand = position();
    models.solving().solveBy("beginner");
    assertEquals(inHand, models.playback().start());
    assertFalse(models.playback().playing().get());
  }

  @Test
  void theHoldOfOnePuzzleIsNotToldForTheNext() {
    models.painter().begin();
    models.opening().open("pyraminx");
    assertEquals("", models.entering().firstHold());
  }
}
