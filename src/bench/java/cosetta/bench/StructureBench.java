package cosetta.bench;

import cosetta.format.PuzzleFiles;
import cosetta.puzzle.Puzzle;
import cosetta.structure.Factor;
import cosetta.structure.Structure;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Times the centre, the derived series and a composition series, from the bare generators. */
final class StructureBench {
  private static final List<String> USUAL =
      List.of(
          "3x3x3",
          "fto",
          "4x4x4",
          "megaminx",
          "5x5x5",
          "m24",
          "PSL(2,1009)",
          "WreathProduct(PSL(2,13),PSL(2,7))",
          "WreathProduct(Sym(4),Sym(12))",
          "WreathProduct(Sym(10),Sym(20))");

  private static final int GAP_SECONDS = 90;

  /** A small group first makes GAP load its methods. */
  private static final String IN_GAP =
      "ask := G -> [Size(Centre(G)), Length(DerivedSeriesOfGroup(G)),"
          + " Length(CompositionSeries(G)) - 1];; ask(SymmetricGroup(6));; n := 0;; t :="
          + " NanosecondsSinceEpoch();; repeat s := ask(Group(Gen)); n := n + 1; until"
          + " NanosecondsSinceEpoch() - t > 10^9; Print(JoinStringsWithSeparator(s, \",\"), \" \","
          + " QuoInt(NanosecondsSinceEpoch() - t, n));";

  private StructureBench() {}

  private static String ask(Puzzle puzzle) {
    Structure structure = Structure.of(puzzle.group());
    return structure.centre().order()
        + ","
        + structure.derivedSeries().size()
        + ","
        + structure.compositionFactors().stream().mapToInt(Factor::count).sum();
  }

  static void run(List<String> puzzles) throws IOException {
    Bench.heading("Group", "Cosetta, ms", "GAP, ms", "Ratio");
    for (String what : puzzles.isEmpty() ? USUAL : puzzles) {
      Puzzle puzzle = PuzzleFiles.open(what).puzzle();
      double own = OrderBench.warm(puzzle, StructureBench::ask);
      Optional<String[]> gap = Bench.gap(puzzle, IN_GAP, GAP_SECONDS);
      if (gap.isPresent() && !gap.get()[0].equals(ask(puzzle))) {
        throw new IllegalStateException("GAP finds another structure for " + what);
      }
      Optional<Double> theirs = gap.map(words -> Long.parseLong(words[1]) / 1e6);
      Bench.row(
          what,
          own,
          theirs.<Object>map(time -> time).orElse("none in " + GAP_SECONDS + " s"),
          theirs.<Object>map(time -> time / own).orElse(""));
    }
    if (puzzles.isEmpty()) {
      Bench.heading("Command", "From cold, s");
      for (String line : List.of("structure 13x13x13", "structure 3x3x3 --orders")) {
        Bench.row("`" + line + "`", OrderBench.command(line.split(" ")) / 1000);
      }
    }
  }
}
