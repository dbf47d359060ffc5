package cosetta.ui.model.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StabiliserModelTest extends LabModels {
  private StabiliserModel model;

  @BeforeEach
  void activate() {
    model = new StabiliserModel(bench);
    bench.activate(model::update);
  }

  @Test
  void theOrderIsTheGroupsOverTheOrbits() {
    assertSays("These 12 strip", model.left());
    assertSays("has order 6.", model.left());
    bench.typed().set(Examples.byName().get("A6"));
    assertSays("has order 60.", model.left());
    assertEquals(6 * 4, model.table().size());
    assertEquals(List.of("A", "B", "C", "D"), column(model.table(), 1).subList(0, 4));
  }
}
