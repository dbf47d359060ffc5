package cosetta.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.app.BaseOrder;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.ui.model.solve.LastScramble;
import cosetta.ui.model.solve.OrderCosts;
import cosetta.ui.model.solve.SolveRun;
import cosetta.ui.model.state.Model;
import cosetta.ui.task.Background;
import java.util.List;
import java.util.SplittableRandom;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.Test;

class LastScrambleTest extends SmallModels {
  @Test
  void theMovesMakeThePositionUnderAnyRules() {
    LastScramble last = new LastScramble(models.model(), models.playback(), models.solving());
    Model model = models.model();
    for (String name : List.of("cheese", "slide 2x3", "bandaged-cube")) {
      models.opening().open(name);
      model.scramble();
      Position scrambled = model.position().getValue();
      String moves = last.moves().getValue();
      model.reset();
      assertEquals("", last.moves().getValue());
      model.play(moves, () -> {}, models.background()::report);
      assertTrue(model.position().getValue().looksLike(scrambled), name);
    }
  }

  @Test
  void theScrambleGoesWhenItNoLongerMakesThePositionAndComesBackWithUndo() {
    LastScramble last = new LastScramble(models.model(), models.playback(), models.solving());
    Model model = models.model();
    model.scramble();
    String moves = last.moves().getValue();
    assertNotEquals("", moves);
    model.play("A", () -> {}, models.background()::report);
    assertEquals("", last.moves().getValue());
    model.undo();
    assertEquals(moves, last.moves().getValue());
    models.solving().solve();
    models.playback().seek(1);
    assertEquals(moves, last.moves().getValue());
  }

  @Test
  void aPlansCostIsWhatSolvePlays() {
    models.opening().open("pyraminx");
    OrderCosts costs =
        new OrderCosts(
            models.model(), models.playback(), models.solving(), new SimpleBooleanProperty(true));
    Puzzle puzzle = models.model().puzzle().getValue();
    SplittableRandom random = new SplittableRandom(0);
    double played = 0;
    for (int i = 0; i < 5; i++) {
      models.model().jump("random", puzzle.solved().after(puzzle.group().random(random)));
      models.solving().solve();
      played += models.playback().turnsIn(models.playback().length());
    }
    assertEquals(
        "about " + Math.round(played / 5) + " turns", costs.costs().get(BaseOrder.AUTOMATIC));
  }

  @Test
  void measuringThePlansWaitsForTheScrambleAndTheSolution() {
    Background background = models.background();
    models.opening().open("pyraminx");
    models.model().changes().choose(List.of("U", "R"), background::report);
    OrderCosts costs =
        new OrderCosts(
            models.model(), models.playback(), models.solving(), new SimpleBooleanProperty(true));
    for (String lane : List.of(LastScramble.LANE, SolveRun.LANE)) {
      background.run(
          lane,
          "Waiting",
          progress -> {
            models.solving().textbook().set(!models.solving().textbook().get());
            return costs.costs().size();
          },
          measured -> assertEquals(0, measured));
      assertEquals(models.solving().orders().size(), costs.costs().size());
    }
  }
}
