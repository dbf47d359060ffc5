package cosetta.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cosetta.notation.Numbers;
import cosetta.ui.model.files.DesignerModel;
import java.math.BigInteger;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DesignerModelTest extends SmallModels {
  @Test
  void cutsThroughTheCentreMakeThePocketCube() {
    DesignerModel model = new DesignerModel(models.model(), models.opening(), models.saving());
    assertEquals(
        Optional.of(new BigInteger("43252003274489856000")), model.count().getValue().number());
    model.cuts().get(0).distance().set("0,0");
    assertEquals("c f 0", model.written().getValue());
    assertSays(Numbers.grouped(3_674_160) + " positions", model.orbits());
  }

  @Test
  void aDesignNeedsACutThatCanBeRead() {
    DesignerModel model = new DesignerModel(models.model(), models.opening(), models.saving());
    model.cuts().get(0).distance().set("deep");
    assertEquals(Optional.empty(), model.made().getValue());
    model.remove(model.cuts().get(0));
    assertSays("Add a cut", model.orbits());
    model.addCut();
    assertEquals("c v 0.8", model.made().getValue().orElseThrow().source());
  }

  @Test
  void aCutOutsideTheSolidIsRefusedEvenBesideAGoodOne() {
    DesignerModel model = new DesignerModel(models.model(), models.opening(), models.saving());
    model.addCut().distance().set("1.8");
    assertEquals(Optional.empty(), model.made().getValue());
    assertSays("The cut at 1.8 misses the solid, which ends at 1.73", model.orbits());
  }
}
