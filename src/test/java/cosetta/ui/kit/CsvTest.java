package cosetta.ui.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void aCellThatLooksLikeAFormulaStaysText() {
    assertEquals("\"'=SUM(A1)\"", Csv.cell("=SUM(A1)"));
    assertEquals("\"(1,2) \"\"a\"\"\"", Csv.cell("(1,2) \"a\""));
  }
}
