package cosetta.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.puzzle.Position;
import cosetta.search.Tool;
import cosetta.search.Toolkit;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The puzzle is S5, and without its swap A5. */
class ToolkitModelTest extends QueuedModels {
  @BeforeEach
  void openTheGroup() {
    open("A := (1,2,3,4,5); B := (1,2,3); C := (1,2);");
  }

  private Toolkit shown() {
    models.toolkit().isShown().set(true);
    settle();
    return models.toolkit().toolkit().getValue().orElseThrow();
  }

  @Test
  void nothingIsDerivedOutOfSight() {
    assertTrue(models.toolkit().toolkit().getValue().isEmpty());
    assertTrue(models.background().isIdle());
  }

  @Test
  void theToolsFollowTheMovesAndNotTheMask() {
    Toolkit whole = shown();
    assertTrue(whole.tools().stream().anyMatch(tool -> tool.effect() == Tool.Effect.SWAP));
    models.masking().ignoreAll();
    assertSame(whole, shown());
    model.changes().choose(List.of("A", "B"), models.background()::report);
    assertEquals(List.of(Tool.Effect.CYCLE), shown().tools().stream().map(Tool::effect).toList());
    assertTrue(shown().gaps().stream().anyMatch(gap -> gap.effect() == Tool.Effect.SWAP));
  }

  @Test
  void aToolPlaysFromSolvedAndMovesTheLitPiecesAlone() {
    play("A");
    for (Tool tool : shown().tools()) {
      models.toolkit().play(tool);
      models.playback().seek(models.playback().length());
      Position end = model.position().getValue();
      assertEquals(tool.slots().size(), end.arrangement().support().length);
      assertEquals(Set.copyOf(tool.slots()), models.highlighting().marks(end).lit());
    }
    assertEquals("A", done());
  }

  @Test
  void cancellingSaysSoAndOffersAnotherTry() {
    models.toolkit().isShown().set(true);
    models.background().cancel();
    settle();
    assertEquals("Cancelled.", models.toolkit().status().getValue());
    assertTrue(models.toolkit().hasStopped().getValue());
  }
}
