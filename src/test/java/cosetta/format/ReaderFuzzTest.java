package cosetta.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cosetta.Fixtures;
import cosetta.format.read.KsolveReader;
import cosetta.group.Progress;
import cosetta.method.CaseList;
import cosetta.method.Reconstruction;
import cosetta.method.StepMethod;
import cosetta.method.StepSolver;
import cosetta.notation.InputException;
import cosetta.notation.Limits;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.search.Case;
import cosetta.search.Cases;
import cosetta.solve.TableCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every text gives an answer or an InputException. The readers run in a JVM with a small heap. */
class ReaderFuzzTest {
  /** The texts are dealt out to this many processes, one for each core of a small machine. */
  private static final int SHARES = 2;

  private static int share;
  private static int dealt;

  private static final List<String> WORDS =
      List.of(
          "",
          "?",
          "?1",
          "??",
          "-1",
          "0",
          "1",
          "2",
          "255",
          "99999",
          "2147483647",
          "-2147483648",
          "99999999999999999999",
          "1e999",
          "1.5",
          "null",
          "[]",
          "{}",
          "[",
          "]",
          "{",
          "}",
          "(",
          ")",
          ",",
          ":",
          "'",
          "\"",
          "\\",
          "\n",
          "#",
          "/*",
          "\u00a0",
          "\ud800",
          "\u0000",
          "ß",
          "End",
          "Set",
          "Move",
          "Solved",
          "Scramble",
          "ScrambleState",
          "x2",
          "A",
          "BEADS",
          "U",
          "W",
          "^",
          "*",
          "x",
          "i",
          "²",
          ".");
  private static final Pattern TOKEN =
      Pattern.compile("[A-Za-z]{1,14}+(?<![URFDLB]{2})|[0-9]+|(?s:.)");

  @Test
  void anyTextGivesAnAnswerOrAnInputError(@TempDir Path folder)
      throws IOException, InterruptedException {
    List<Process> children = new ArrayList<>();
    try {
      for (int own = 0; own < SHARES; own++) {
        children.add(
            new ProcessBuilder(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-Xmx128m",
                    "-XX:+UseSerialGC",
                    "-cp",
                    System.getProperty("java.class.path"),
                    ReaderFuzzTest.class.getName(),
                    "1000",
                    String.valueOf(own))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log" + own).toFile())
                .start());
      }
      for (int own = 0; own < SHARES; own++) {
        int exit = children.get(own).waitFor();
        assertEquals(0, exit, TextFiles.decode(Files.readAllBytes(folder.resolve("log" + own))));
      }
    } finally {
      children.forEach(Process::destroy);
    }
  }

  /**
   * Runs the fuzzers, given the number of texts that each tries, and which share of those to read.
   */
  public static void main(String[] arguments) {
    int rounds = Integer.parseInt(arguments[0]);
    share = Integer.parseInt(arguments[1]);
    Puzzle wheels = Fixtures.puzzle("wheels.tws");
    Consumer<String> ksolve = text -> KsolveReader.read(text, "f", false);
    Consumer<String> kpuzzle = text -> KPuzzleReader.read(text, "f", false);
    Consumer<String> states = text -> StateFiles.parse(wheels, "f", text);
    String tws = "# visible BEADS: 3 3 1 3 3\n" + Fixtures.text("wheels.tws");
    fuzz(
        rounds,
        tws
            + "\n"
            + "MoveSequence S A B' (A)2\n"
            + "MoveAlias T S\n"
            + "MoveTransformation x\n"
            + "BEADS\n"
            + "4 3 2 1 0\n"
            + "End\n"
            + "Block\n"
            + "End",
        ksolve);
    fuzz(rounds, Fixtures.text("wheels.kpuzzle.json"), kpuzzle);
    fuzz(rounds, Export.KPUZZLE.write(wheels), kpuzzle);
    fuzz(
        rounds,
        "{\"a\": [1, -2.5e3, true, null, {\"b\": \"\\u00e9\"}], /* c */ \"d\": {},}",
        Json::parse);
    fuzz(
        rounds,
        "Slack 1\n"
            + "Scramble a\n"
            + "BEADS\n"
            + "2 3 1 ? ?4\n"
            + "0 ?1 0 ? ?\n"
            + "End\n"
            + "ScrambleState b\n"
            + "BEADS\n"
            + "1 0 ? 3 4\n"
            + "End\n"
            + "ScrambleAlg c\n"
            + "[A, B]2\n"
            + "End\n"
            + "RandomScramble d\n"
            + "End",
        states);
    fuzz(
        rounds,
        "{\"BEADS\": {\"pieces\": [1,2,0,3,4], \"orientation\": [0,1,2,0,0], \"orientationMod\":"
            + " [0,0,1,0,3]}}",
        states);
    for (String name : List.of("2x2x2", "3x3x3")) {
      Puzzle cube = Fixtures.puzzle(name);
      Facelets facelets = Facelets.of(Fixtures.definition(name)).orElseThrow();
      String clean = facelets.write(Fixtures.after(cube, "R U F"));
      Consumer<String> reader =
          text -> {
            facelets.fits(text);
            facelets.read(cube, text);
          };
      fuzz(rounds / 4, "URFDLB: " + clean, reader);
      repaint(rounds / 4, clean, reader);
    }
    fuzzNotation(rounds, wheels);
    fuzzMethods(rounds);
    flood("Set A 1 1\nSolved\nA\n", "1 ", ksolve);
    flood("Set A 1 1\nMove M\nEnd\nMoveSequence S ", "M ", ksolve);
    flood("Set A 1 1\nMove M\nEnd\nMoveSequence S ", "(", ksolve);
    flood("# visible A: ", "1 ", text -> ksolve.accept(text + "\nSet A 1 1\nMove M\nEnd"));
    for (String unit : List.of("[", "[],", "{},", "1000,", "\"a\",", "{\"a\":1},", "9")) {
      flood("[", unit, Json::parse);
    }
    flood("", "Scramble\nEnd\n", states);
    flood("ScrambleAlg\n", "A ", states);
  }

  private static void fuzzNotation(int rounds, Puzzle wheels) {
    Consumer<String> moves = text -> wheels.solved().after(wheels.algorithm(text));
    fuzz(
        5 * rounds,
        "1. 9.87 Cross: (A, B, Ai)x3 [A: [B2', A]]^-1 3(A*B^{2})^(B A) A⁻¹ (A)2x (9f*) // c",
        moves);
    Consumer<String> lists = text -> ScrambleLists.parse(Fixtures.puzzle("3x3x3"), "f", text);
    fuzz(rounds, "1. R U2 m\n  x2 2-3Rw' (5f)\n\nScramble 2: (RUR')x3\nF /* c */", lists);
    for (String unit :
        List.of("(", "A^", "A,", "1. ", "Word: ", "A (2f) ", " ", "9", "(A) ", "A^2")) {
      flood("A ", unit, moves);
    }
    flood("", "Word: ", moves);
    Consumer<String> scripts = text -> Definition.parse("f", text);
    fuzz(
        rounds,
        "gap> a := (1,2,3);; l := [a^(1,4), Comm(a, (1,2))];\n"
            + "Add(l, PermList([2,1])*a^-1);\n"
            + "Size(Group(l));",
        scripts);
    fuzz(
        rounds,
        "from sympy import *\n"
            + "a = Permutation(0,1)(2,3)\n"
            + "G = PermutationGroup([a**2, ~a])\n"
            + "G.order()",
        scripts);
    flood("a := (1,2); c := a", "(1,2),", scripts);
    for (String unit : List.of("(1,2)", "(1,2),", "*a", ";b := a", "^a", "[")) {
      // A script is read slowly, and a quarter of a file passes all its limits on work already.
      read(
          "a := (1,2); c := a" + unit.repeat(Limits.FILE_BYTES.most() / 4 / unit.length()),
          scripts);
    }
  }

  /** Whatever is read is also used, since a method is checked lazily in part. */
  private static void fuzzMethods(int rounds) {
    Definition small =
        Definition.parse(
            "f", "Set P 4 2\nMove A\nP\n2 1 3 4\n1 0 0 0\nEnd\nMove B\nP\n1 3 4 2\nEnd");
    Puzzle puzzle = small.puzzle();
    Position mixed = Fixtures.after(puzzle, "A B A B' A");
    String method =
        """
        version = 1
        name = "M"
        [[step]]
        name = "one"
        about = "First."
        each = ["P:1", "P:2"]
        moves = "A,B"
        [[step]]
        name = "two"
        place = "P@B"
        algorithms = ["[A, B]", "A", "B"]
        [[step]]
        name = "three"
        alias = "last"
        orient = "P"
        """;
    Consumer<String> methods =
        text ->
            StepSolver.of()
                .solve(StepMethod.parse(puzzle, "f", text, sheet -> "a,A"), mixed, List.of());
    fuzz(rounds / 2, method, methods);
    Cases cases = Cases.of(puzzle, List.of(), List.of(), List.of(1, 2, 3), List.of("B"));
    List<Case> listed = new ArrayList<>();
    cases.list(TableCache.NONE, Progress.NONE, listed::add);
    Consumer<String> sheets = CaseList.of(cases, listed)::check;
    fuzz(
        rounds,
        "My sheet\n\nname;group;alg 1;alg 2\na;x;A2;\"A B A' B'\n(B) A2 B\"\n;;[B: A2];\nb;y;A;B\n",
        sheets);
    fuzz(rounds, "a: A2\nb = [A, B]\n", sheets);
    List<StepMethod> known = List.of(StepMethod.parse(puzzle, "f", method, sheet -> ""));
    Consumer<String> solves =
        text -> {
          Reconstruction read = Reconstruction.parse(small, text);
          StepSolver.of()
              .review(
                  known, Fixtures.after(puzzle, read.scramble()), read.solve(), Optional.empty());
        };
    fuzz(rounds / 2, "Scramble: A B A\n\nSolution:\nA' // one\n(B' A')1 /* two */ [A, B]", solves);
    for (String unit : List.of("[", "a,b\n", ",", "\"", "A ", "// c\n", "Solution:\n")) {
      List.of(methods, sheets, solves).forEach(reader -> flood("", unit, reader));
      read(unit.repeat(19_000 / unit.length()), solves);
      read(unit.repeat(190_000 / unit.length()), sheets);
      read(unit.repeat(9_000), methods);
    }
  }

  private static void fuzz(int rounds, String clean, Consumer<String> reader) {
    reader.accept(clean);
    Random random = new Random(clean.length());
    List<String> tokens = TOKEN.matcher(clean).results().map(token -> token.group()).toList();
    for (int round = 0; round < rounds; round++) {
      List<String> text = new ArrayList<>(tokens);
      for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
        int at = random.nextInt(text.size());
        int end = Math.min(text.size(), at + random.nextInt(30));
        switch (random.nextInt(8)) {
          case 0 -> text.subList(at, end).clear();
          case 1 -> text.addAll(random.nextInt(text.size()), List.copyOf(text.subList(at, end)));
          case 2 -> Collections.swap(text, at, random.nextInt(text.size()));
          case 3 -> text.add(at, WORDS.get(random.nextInt(WORDS.size())));
          default -> text.set(at, WORDS.get(random.nextInt(WORDS.size())));
        }
      }
      read(String.join("", text), reader);
    }
  }

  /** Keeps the number of facelets, so that the texts get past the first check. */
  private static void repaint(int rounds, String clean, Consumer<String> reader) {
    Random random = new Random(clean.length());
    for (int round = 0; round < rounds; round++) {
      char[] text = clean.toCharArray();
      String letters = random.nextBoolean() ? "?" : "URFDLB?";
      for (int edits = random.nextInt(1 << random.nextInt(8)); edits >= 0; edits--) {
        text[random.nextInt(text.length)] = letters.charAt(random.nextInt(letters.length()));
      }
      read(new String(text), reader);
    }
  }

  /** Reads a text that is as long as a file may be. */
  private static void flood(String start, String unit, Consumer<String> reader) {
    read(start + unit.repeat((Limits.FILE_BYTES.most() - 100) / unit.length()), reader);
  }

  private static void read(String text, Consumer<String> reader) {
    if (dealt++ % SHARES != share) {
      return;
    }
    try {
      reader.accept(text);
    } catch (InputException refused) {
      if (refused.problem().isBlank()) {
        throw refused;
      }
    } catch (RuntimeException | VirtualMachineError fault) {
      throw new AssertionError(text.substring(0, Math.min(text.length(), 1000)), fault);
    }
  }
}
