package cosetta.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.format.Definition;
import cosetta.format.PuzzleFiles;
import cosetta.group.Progress;
import cosetta.notation.InputException;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.search.Case;
import cosetta.search.Cases;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseListTest {
  private static final Definition CUBE = PuzzleFiles.open("3x3x3");
  private static final String T_PERM = "R U R' U' R' F R2 U' R' U' R U R' F'";
  private static final CaseList PLL = named(CUBE, "PLL");

  private static CaseList named(Definition definition, String title) {
    Methods methods = new Methods(definition, Path.of("none"));
    MethodStep step = methods.step(methods.names(), title);
    Cases cases = step.cases(definition.puzzle());
    return CaseList.of(step, cases, cases.list(Progress.NONE));
  }

  private static CaseList derived(String swap, String mix) {
    Cases cases = Cases.parse(CUBE.puzzle(), swap, "", mix, List.of("U"));
    return CaseList.of(cases, cases.list(Progress.NONE));
  }

  private static List<String> titles(CaseList list) {
    return list.cases().stream().map(NamedCase::title).toList();
  }

  private static List<String> covered(SheetCheck check) {
    return check.cases().cases().stream()
        .filter(one -> !one.rows().isEmpty())
        .map(NamedCase::title)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "3x3x3,PLL,21,5",
    "3x3x3,OLL,57,14",
    "3x3x3,CMLL,42,8",
    "3x3x3,F2L,41,9",
    "2x2x2,CLL,42,8"
  })
  void everyCaseHasANameOfItsOwnAndIsHeldForItsAlgorithm(
      String puzzle, String step, int count, int families) {
    Definition definition = PuzzleFiles.open(puzzle);
    CaseList list = named(definition, step);
    assertEquals(
        count,
        list.cases().stream()
            .map(NamedCase::name)
            .filter(name -> !name.isEmpty())
            .distinct()
            .count());
    assertEquals(families, list.groups().size());
    Puzzle masked = list.step().puzzle();
    for (NamedCase one : list.cases()) {
      Position shown = one.one().position();
      assertTrue(masked.solved().after(masked.algorithm(one.one().setup())).looksLike(shown));
      for (NamedCase.Row row : one.rows()) {
        assertTrue(shown.after(masked.algorithm(row.algorithm())).looksLike(masked.solved()));
      }
      assertTrue(step.equals("F2L") || !one.rows().get(0).algorithm().startsWith("U"), one.name());
    }
  }

  @Test
  void casesComeInTheirUsualOrderAndHolding() {
    assertEquals("U R U' R'", named(CUBE, "F2L").cases().get(0).rows().get(0).algorithm());
    assertEquals(
        "Aa Ab E F Ga Gb Gc Gd H Ja Jb Na Nb Ra Rb T Ua Ub V Y Z", String.join(" ", titles(PLL)));
  }

  @Test
  void casesArePickedByNameOrGroupAsPeopleTypeThem() {
    assertEquals(
        List.of("H", "T", "Ua", "Ub", "Z"), titles(PLL.picked(List.of("t-perm", " edges ONLY"))));
    assertEquals(
        List.of("27", "33", "45"), titles(named(CUBE, "OLL").picked(List.of("OLL 27", "T shape"))));
    assertTrue(
        assertThrows(InputException.class, () -> PLL.picked(List.of("Q")))
            .getMessage()
            .contains("no case or group \"Q\""));
  }

  @Test
  void zbllFallsIntoItsPublishedSetsByTheTwistOfTheCorners() {
    CaseList zbll = derived("EDGES@U", "CORNERS@U");
    assertEquals(
        List.of(21L, 40L, 72L, 72L, 72L, 72L, 72L, 72L),
        zbll.cases().stream()
            .collect(Collectors.groupingBy(NamedCase::group, Collectors.counting()))
            .values()
            .stream()
            .sorted()
            .toList());
    assertEquals("corners oriented", zbll.groups().get("A"));
  }

  @Test
  void withNoTwistCasesAreGroupedByWhereTheCornersAre() {
    Map<String, Long> sizes =
        derived("@U", "").cases().stream()
            .collect(Collectors.groupingBy(NamedCase::group, TreeMap::new, Collectors.counting()));
    // Four move only edges, five swap opposite corners, and twelve swap neighbours.
    assertEquals(List.of(4L, 5L, 12L), sizes.values().stream().sorted().toList());
  }

  @Test
  void thousandsOfSetupsEachMakeTheirOwnCase() {
    Cases all = Cases.parse(CUBE.puzzle(), "", "", "@U", List.of("U"));
    List<Case> listed = all.list(Progress.NONE);
    assertEquals(3915, listed.size());
    for (int i = 0; i < listed.size(); i += 7) {
      Position made =
          CUBE.puzzle()
              .solved()
              .after(CUBE.puzzle().algorithm("U " + listed.get(i).setup() + " U2"));
      assertEquals(i + 1, all.numberOf(made).orElseThrow());
    }
    assertTrue(all.numberOf(CUBE.puzzle().solved().after(CUBE.puzzle().algorithm("R"))).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,algorithm\nT,#\n",
        "\uFEFFMy PLL algorithms;\r\n;\r\nCase;Alg\r\n\r\nT;#\r\n",
        "T\t#",
        "T: #",
        "set,alg\nAdjacent,#",
        "Case,Moves,Algorithm,Notes\nT,14,\"#\",easy\n",
        "alg,name\n#,T\nalg,name\n",
        "Name,Algorithms\nT,\"#\n y # y2\"\n",
        "#"
      })
  void aSheetIsReadAsPeopleSaveIt(String form) {
    SheetCheck check = PLL.check(form.replace("#", T_PERM.replace("'", "’")));
    assertEquals(List.of(), check.wrong());
    assertEquals(List.of("T"), covered(check));
  }

  @Test
  void eachWrongRowIsToldWithItsLineAndWhy() {
    SheetCheck check =
        PLL.check("name,alg\nH,R U R'\n\nZ,R Q\nE,\nV,U2\nY,R U R' U R U2 R'\nUa," + T_PERM + "\n");
    assertEquals(
        List.of(2, 4, 5, 6, 7), check.wrong().stream().map(SheetCheck.Fault::line).toList());
    List<String> reasons = List.of("FR edge", "Q", "no algorithm", "changes nothing", "no case");
    for (int i = 0; i < reasons.size(); i++) {
      assertTrue(check.wrong().get(i).why().contains(reasons.get(i)), check.wrong().get(i).why());
    }
    assertEquals("line 8, Ua: it solves T", check.misnamed().get(0).toString());
    assertEquals(List.of("T"), covered(check));
  }

  @Test
  void anAlgorithmMayEndRotatedOrBeForAnotherSlotOrLeaveTheSliceOff() {
    assertEquals(List.of("Aa"), covered(PLL.check("x R' U R' D2 R U' R' D2 R2")));
    assertEquals(List.of("F2L 3"), covered(named(CUBE, "F2L").check("L' U' L")));
    assertEquals(List.of("Sune Left Bar"), covered(named(CUBE, "CMLL").check("R U R' U R U2 r'")));
  }

  @Test
  void casesWithNoNamesTakeTheSheetsNamesGroupsAndOrder() {
    CaseList named = derived("@U", "").check("name,set,alg\nMine,Best," + T_PERM).cases();
    assertEquals("Mine", named.cases().get(0).name());
    assertEquals(List.of("Mine"), titles(named.picked(List.of("best"))));
    assertEquals(21, named.cases().size());
  }

  @Test
  void practiceKeepsToThePickedCasesInProportion() {
    CaseList picked = PLL.picked(List.of("H", "T"));
    SplittableRandom random = new SplittableRandom(1);
    Map<String, Long> counts =
        Stream.generate(() -> picked.caseOf(picked.random(random)).orElseThrow().name())
            .limit(500)
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    // H is 1 in 72, and T 4 in 72.
    assertEquals(100, counts.get("H"), 30);
    assertEquals(500, counts.get("H") + counts.get("T"));
  }
}
