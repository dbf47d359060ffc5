package cosetta.ui.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class KitTest {
  @Test
  void aCellThatLooksLikeAFormulaStaysText() {
    assertEquals("\"'=SUM(A1)\"", TextTable.csv("=SUM(A1)"));
    assertEquals("\"(1,2) \"\"a\"\"\"", TextTable.csv("(1,2) \"a\""));
  }
}
