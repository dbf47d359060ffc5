package cosetta.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.notation.Turn;
import cosetta.puzzle.Move;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.solve.PlayedSteps;
import cosetta.ui.model.state.PointerTool;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ViewModelsTest extends InPlaceModels {
  @Test
  void randomActionsKeepTheModelConsistent() {
    Random random = new Random(1);
    Playback playback = models.playback();
    Path saved = folder.resolve("saved.cosetta");
    List<Runnable> actions =
        List.of(
            model::scramble,
            model::undo,
            model::redo,
            model::reset,
            models.solving()::solve,
            models.solving()::solve,
            playback::tick,
            playback::toggle,
            () ->
                playback.ways().getValue().stream()
                    .skip(random.nextInt(2))
                    .findFirst()
                    .ifPresent(playback::choose),
            models.background()::cancel,
            () -> playback.seek(random.nextInt(20)),
            () -> playback.stepPhase(random.nextInt(3) - 1),
            () -> models.disassembly().exchange(0, random.nextInt(2), false),
            () ->
                model.turn(
                    position()
                        .puzzle()
                        .moves()
                        .step(
                            new Turn(
                                position().puzzle().moves().all().get(random.nextInt(2)).name(),
                                1))),
            () ->
                models
                    .opening()
                    .open(List.of("2x2x2", "cheese", "pyraminx", "m24").get(random.nextInt(4))),
            () -> model.aimAt(position().arrangement()),
            () ->
                model
                    .changes()
                    .choose(
                        position().puzzle().moves().all().stream()
                            .limit(1 + random.nextInt(3))
                            .map(Move::name)
                            .toList(),
                        failure -> {}),
            () -> models.saving().save(saved),
            () -> models.opening().open(saved),
            () -> models.tool().set(PointerTool.values()[random.nextInt(4)]));
    for (int i = 0; i < 1000; i++) {
      isHeldUp = random.nextInt(3) == 0;
      actions.get(random.nextInt(actions.size())).run();
      while (!waiting.isEmpty() && random.nextBoolean()) {
        (random.nextBoolean() ? waiting.removeFirst() : waiting.removeLast()).run();
      }
      assertSame(model.puzzle().getValue(), position().puzzle());
      assertFalse(notice().contains("unexpected") || notice().contains("damaged"), notice());
      model
          .verdict()
          .getValue()
          .ifPresent(
              verdict ->
                  assertEquals(
                      position().verdict(model.goal().getValue()).reasons(), verdict.reasons()));
      models.highlighting().marks(position());
      playback
          .solution()
          .getValue()
          .filter(solution -> !solution.phases().isEmpty())
          .ifPresent(
              solution -> {
                List<Turn> played = PlayedSteps.turns(solution, playback.byPhase().get());
                List<Turn> rest = played.subList(playback.cursor().get(), played.size());
                assertTrue(
                    position()
                        .after(position().puzzle().moves().element(rest))
                        .looksLike(model.goal().getValue()));
              });
    }
  }
}
