package cosetta.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.app.Ranking;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.solve.Method;
import cosetta.solve.TableCache;
import cosetta.ui.model.find.FindChoices;
import cosetta.ui.model.find.Searching;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.state.Model;
import cosetta.ui.task.Background;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The puzzle is S4 by its neighbouring swaps, in which a length is a number of inversions. */
class SearchingTest extends QueuedModels {
  private Searching searching;

  @BeforeEach
  void openTheSwaps() {
    open("A := (1,2); B := (2,3); C := (3,4);");
    searching = models.searching();
  }

  private Set<String> find() {
    searching.find();
    settle();
    return searching.results().stream()
        .map(one -> one.finding().text())
        .collect(Collectors.toSet());
  }

  private String outcome() {
    return searching.outcome().getValue();
  }

  private Position position() {
    return model.position().getValue();
  }

  private void playToTheEnd(int result) {
    searching.play(result);
    models.playback().seek(models.playback().length());
  }

  @Test
  void bothSidesOfTheBraidRelationAreFoundAndProved() {
    play("A B A");
    assertEquals(Set.of("A B A", "B A B"), find());
    assertEquals(
        "Proved: the shortest has 3 turns. These are all 2 of that length. The easiest comes first,"
            + " by a rough estimate.",
        outcome());
    assertEquals(Set.of("A B A", "B A B"), Set.copyOf(searching.text().lines().toList()));
    assertTrue(searching.activity().getValue().isEmpty());
  }

  @Test
  void eachResultPlaysFromTheSearchedPositionAndLeavesNoHistory() {
    play("A B A");
    Set<String> found = find();
    Position searched = position();
    for (int result = 0; result < 2; result++) {
      searching.play(result);
      assertEquals(searched, position());
      playToTheEnd(result);
      assertTrue(position().arrangement().isIdentity());
    }
    assertFalse(searching.isStale().getValue());
    assertEquals(found, find());
    assertEquals("A B A", done());
    play("C");
    settle();
    assertTrue(searching.isStale().getValue());
  }

  @Test
  void makingPlaysFromSolvedToThePosition() {
    play("A B");
    assertEquals(Set.of("B A"), find());
    Position searched = position();
    searching.options().making().set(true);
    assertEquals(Set.of("A B"), find());
    searching.play(0);
    assertTrue(position().arrangement().isIdentity());
    playToTheEnd(0);
    assertEquals(searched, position());
  }

  @Test
  void otherMovesEndTheResultsAndBringBackTheSearchedPosition() {
    play("A B");
    find();
    playToTheEnd(0);
    model.changes().choose(List.of("A", "C"), models.background()::report);
    settle();
    assertEquals(List.of(), searching.results());
    assertEquals(Set.of(), find());
    assertTrue(searching.isRefused().getValue());
    assertTrue(outcome().contains(position().verdict().reasons().get(0).text()), outcome());
  }

  @Test
  void limitsSayWhatIsStillProved() {
    play("A B A");
    searching.options().maxDepth().set("2");
    assertEquals(Set.of(), find());
    assertEquals("Proved: it needs at least 3 turns. There is none within the limits.", outcome());
    searching.options().maxDepth().set("");
    searching.options().most().set(" 1 ");
    assertEquals(1, find().size());
    assertTrue(outcome().endsWith("the easiest 1, by a rough estimate."), outcome());
    searching.options().order().set(Ranking.Order.LENGTH);
    assertEquals(1, find().size());
    assertTrue(outcome().endsWith("there may be more."), outcome());
  }

  @Test
  void adjustingMovesAreFree() {
    play("A B A");
    searching.options().adjusting().set("A");
    find();
    assertEquals(1, searching.results().get(0).finding().length());
  }

  @Test
  void aFieldThatIsNoNumberIsNamed() {
    searching.options().slack().set("two");
    find();
    assertTrue(outcome().startsWith("Slack must be a whole number"), outcome());
    assertTrue(searching.isRefused().getValue());
  }

  @Test
  void cancellingBeforeAnythingIsFoundClaimsNothing() {
    play("A B");
    settle();
    searching.find();
    assertTrue(searching.activity().getValue().isPresent());
    searching.cancel();
    settle();
    assertEquals("Cancelled with none found.", outcome());
  }

  @Test
  void cancellingKeepsWhatWasFoundAndDoesNotCallItAll() {
    Deque<Runnable> forTheWindow = new ConcurrentLinkedDeque<>();
    Model own =
        new Model(
            new Background(Runnable::run, forTheWindow::add),
            model.opened().getValue(),
            TableCache.NONE,
            new SplittableRandom(1));
    Searching cancelled =
        new Searching(own, new Playback(own), new FindChoices(own), models.searching().goal());
    Puzzle puzzle = own.puzzle().getValue();
    own.jump("A B", puzzle.solved().after(puzzle.algorithm("A B")));
    cancelled.find();
    while (cancelled.results().isEmpty()) {
      forTheWindow.remove().run();
    }
    cancelled.cancel();
    forTheWindow.forEach(Runnable::run);
    assertEquals("B A", cancelled.text());
    assertEquals(
        "Proved: the shortest has 2 turns. Cancelled with 1 algorithm; there may be more.",
        cancelled.outcome().getValue());
  }

  @Test
  void optimalSearchesWhereNoTableFits() {
    open("3x3x3");
    play("R U R R' F2");
    models.solving().method().set(Method.OPTIMAL);
    models.solving().solve();
    settle();
    assertEquals("F2 U' R'", models.playback().solution().getValue().orElseThrow().moves());
  }

  @Test
  void aKsolveDefinitionsRulesAreObeyedUntilTheyAreTurnedOff() throws IOException {
    String definition =
        """
        Name swaps
        Set P 3 1
        Solved
        P
        1 2 3
        End
        Move A
        P
        2 1 3
        End
        Move B
        P
        1 3 2
        End
        MoveLimits
        A 1
        End
        """;
    open(Files.writeString(folder.resolve("swaps.def"), definition).toString());
    open(
        Files.writeString(folder.resolve("swaps.scr"), "MaxDepth 5\nScramble ends\nP\n3 2 1\nEnd\n")
            .toString());
    assertEquals(
        "to depth 5 · within the file's move rules", searching.options().summary().getValue());
    assertEquals(Set.of("B A B"), find());
    searching.options().obeysRules().set(false);
    assertEquals(Set.of("A B A", "B A B"), find());
  }

  @Test
  void commutatorsComeWithBracketsAndAnOddPositionHasNone() {
    searching.commutatorsOnly().set(true);
    play("A B");
    assertFalse(find().isEmpty(), outcome());
    assertTrue(searching.text().lines().allMatch(line -> line.startsWith("[")), searching.text());
    playToTheEnd(0);
    assertTrue(position().arrangement().isIdentity());
    play("A");
    assertEquals(Set.of(), find());
    assertTrue(outcome().startsWith("No commutator was found."), outcome());
  }

  @Test
  void shorteningKeepsTheEffect() {
    searching.shorten("A B A B");
    settle();
    assertEquals("B A", searching.text());
    assertTrue(outcome().contains("Proved"), outcome());
  }
}
