package cosetta.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.solve.Method;
import java.util.List;
import org.junit.jupiter.api.Test;

class StagingTest extends InPlaceModels {
  @Test
  void stagesFollowTheTypingAndAreSolvedThrough() {
    models.solving().method().set(Method.STAGES);
    models.solving().staging().text().set("R,U; F");
    assertTrue(models.solving().staging().status().getValue().contains("\"F\" is not in"));
    model.changes().choose(List.of("R", "U"), models.background()::report);
    models.solving().staging().text().set("R2,U2");
    assertEquals(
        List.of(6_123_600, 12),
        models.solving().staging().summaries().getValue().stream()
            .map(stage -> stage.index().intValue())
            .toList());
    play("R U R2 U'");
    models.solving().solve();
    models.playback().seek(99);
    assertTrue(isSolved());
  }
}
