package cosetta.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.puzzle.Mask;
import cosetta.puzzle.Puzzle;
import cosetta.store.WorkspaceFile;
import cosetta.ui.model.state.PointerTool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class MaskingTest extends QueuedModels {
  private Puzzle puzzle() {
    return model.puzzle().getValue();
  }

  private void click(int slot, boolean backwards) {
    models.tool().set(PointerTool.MASK);
    models.pick(List.of(slot), backwards);
    settle();
  }

  private int count() {
    return models.summary().getValue().orElseThrow().puzzle().positions().intValue();
  }

  @Test
  void greyPiecesLookAlikeAndASecondClickBringsOneBack() {
    open("(1,2), (1,2,3,4,5)");
    List.of(0, 1, 2).forEach(slot -> click(slot, false));
    assertEquals(120 / 6, count());
    assertEquals("Mask on: 3 pieces greyed out", models.masking().summary().getValue());
    click(2, false);
    assertEquals(120 / 2, count());
    models.masking().clear();
    settle();
    assertEquals(120, count());
    assertEquals("", models.masking().summary().getValue());
  }

  @Test
  void aClickMasksThePieceThatIsInTheSlotNow() {
    open("A := (1,2,3);");
    play("A");
    click(1, false);
    assertEquals(Mask.Care.IGNORED, puzzle().mask().care(0));
    assertEquals(Mask.Care.FULL, puzzle().mask().care(1));
    assertEquals("A", done());
  }

  @Test
  void oneCornerClickedBackFromAllGreyHasTwentyFourPlaces() {
    open("3x3x3");
    models.masking().ignoreAll();
    click(puzzle().slot("UFR"), true);
    assertEquals(8 * 3, count());
    models.masking().brush().set(Mask.Care.ANY_TWIST);
    click(puzzle().slot("UFR"), false);
    assertEquals(8, count());
  }

  @Test
  void theVerdictFollowsTheMask() {
    open("(1,2,3), (2,3,4)");
    models.disassembly().exchange(0, 1, false);
    settle();
    assertFalse(model.verdict().getValue().orElseThrow().reasons().isEmpty());
    click(2, false);
    click(3, false);
    assertTrue(model.verdict().getValue().orElseThrow().reasons().isEmpty());
  }

  @Test
  void theMaskOutlivesOtherGeneratorsAReloadAndSaving() throws IOException {
    Path file = openTwoGenerators();
    click(3, false);
    Mask mask = puzzle().mask();
    assertFalse(mask.isEmpty());
    model.changes().choose(List.of("A", "B"), models.background()::report);
    settle();
    assertEquals(mask, puzzle().mask());
    Files.writeString(file, "A := (1,2,3);\nB := (3,4);\nC := (1,4);\n");
    models.reloading().poll();
    settle();
    assertEquals(3, puzzle().generators().size());
    assertEquals(mask, puzzle().mask());
    Path saved = folder.resolve("masked.cosetta");
    models.saving().save(saved);
    settle();
    assertEquals(mask, WorkspaceFile.read(saved).puzzle().mask());
  }

  @Test
  void paintingShowsEveryColourWhateverTheMask() {
    models.masking().ignoreAll();
    settle();
    models.tool().set(PointerTool.PAINT);
    settle();
    assertTrue(
        Arrays.stream(models.painter().paint().getValue().orElseThrow().colours())
            .allMatch(colour -> colour >= 0));
  }
}
