package cosetta.bench;

import cosetta.format.Json;
import cosetta.format.PuzzleFiles;
import cosetta.format.TextFiles;
import cosetta.method.file.SheetRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The order of ease beside Trang's move count coefficient, whose algSpeed.js MCC names, on the
 * public sheets in the folder that SHEETS names. Each run is a new process with no cached tables.
 */
final class HandsBench {
  private static final int SECONDS = 900;
  private static final int FIRST_FEW = 3;
  private static final String SEARCH = " --solve --moves R,U,F,r --slack 2 -n 5000";

  /** Each sheet's name, and the options that give its step. */
  private static final List<List<String>> STEPS =
      List.of(
          List.of("OLL", "--step OLL"),
          List.of("CMLL", "--step CMLL"),
          List.of("COLL", "--mix CORNERS@U --swap EDGES@U --any-place EDGES@U --adjust U"),
          List.of("F2L", "--step F2L"));

  private HandsBench() {}

  private record Timed(List<List<String>> cases, double seconds) {}

  static void run() throws IOException {
    Bench.heading("Listing", "s");
    Bench.row(
        "3915 cases of the last layer",
        Bench.median(
            Stream.generate(() -> Bench.millis(() -> cases("--mix @U --adjust U")) / 1000)
                .limit(3)
                .mapToDouble(seconds -> seconds)));
    String sheets = System.getenv("SHEETS");
    if (sheets == null || System.getenv("MCC") == null) {
      System.out.println("Set MCC and SHEETS for the rest.");
      return;
    }
    Bench.heading(
        "Step", "Order", "Popular among the first three", "Mean MCC of the first", "Seconds");
    for (List<String> step : STEPS) {
      Path sheet = Path.of(sheets, step.get(0) + ".csv");
      if (Files.exists(sheet)) {
        compare(
            step.get(0),
            step.get(1) + SEARCH,
            SheetRow.asGiven(TextFiles.read(sheet), PuzzleFiles.open("3x3x3").puzzle()));
      }
    }
  }

  private static Json cases(String options) {
    ProcessBuilder program =
        new ProcessBuilder(("bin/cosetta cases 3x3x3 --json " + options).split(" "));
    program.environment().put("COSETTA_CACHE", "0");
    return Json.parse(Bench.run(program, SECONDS).orElseThrow());
  }

  private static Timed solved(String options) {
    long start = System.nanoTime();
    Json answer = cases(options);
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Timed(
        answer.get("cases").items().stream()
            .map(one -> one.get("algorithms").items().stream())
            .map(all -> all.map(one -> core(one.get("solution").text())).toList())
            .toList(),
        seconds);
  }

  /** Returns an algorithm without brackets and adjustments, in the spelling that MCC reads. */
  private static String core(String text) {
    return (" " + text.replaceAll("[()]", " ").replace("2'", "2").replace("3'", "") + " ")
        .replace("3", "'")
        .replaceAll("\\s+", " ")
        .replaceAll("^( [Uy][2']?(?= ))+|( [Uy][2']?)+ $", "")
        .strip();
  }

  private static void compare(String name, String options, List<SheetRow> rows) throws IOException {
    Timed shortest = solved(options);
    Timed easiest = solved(options + " --sort ease");
    Set<String> popular =
        rows.stream().map(row -> core(row.algorithm())).collect(Collectors.toSet());
    Map<String, String> firsts = new LinkedHashMap<>();
    rows.forEach(row -> firsts.putIfAbsent(row.name(), core(row.algorithm())));
    Map<String, Double> mcc =
        rated(
            Stream.of(shortest.cases, easiest.cases, List.of(List.copyOf(firsts.values())))
                .flatMap(List::stream)
                .flatMap(List::stream)
                .distinct()
                .toList());
    List<List<String>> byPeer =
        shortest.cases.stream()
            .map(all -> all.stream().sorted(Comparator.comparing(mcc::get)).toList())
            .toList();
    row(name, "shortest first", shortest.cases, popular, mcc, shortest.seconds);
    row(name, "by MCC", byPeer, popular, mcc, "");
    row(name, "by ease", easiest.cases, popular, mcc, easiest.seconds);
    Bench.row(
        name,
        "the sheet's own first",
        "",
        hundredths(firsts.values().stream().mapToDouble(mcc::get).filter(Double::isFinite)),
        "");
  }

  private static String hundredths(DoubleStream values) {
    return String.format(Locale.ROOT, "%.2f", values.average().orElseThrow());
  }

  private static void row(
      String name,
      String order,
      List<List<String>> cases,
      Set<String> popular,
      Map<String, Double> mcc,
      Object seconds) {
    Bench.row(
        name,
        order,
        cases.stream()
                .filter(all -> all.stream().limit(FIRST_FEW).anyMatch(popular::contains))
                .count()
            + " of "
            + cases.size(),
        hundredths(cases.stream().mapToDouble(all -> mcc.get(all.get(0)))),
        seconds);
  }

  /** MCC has no number for a turn that it does not know. */
  private static Map<String, Double> rated(List<String> algorithms) throws IOException {
    Path list = Files.write(Files.createTempFile("bench", ".txt"), algorithms);
    String script =
        "const fs = require('fs'); eval(fs.readFileSync(process.env.MCC, 'utf8'));"
            + " for (const line of fs.readFileSync(0, 'utf8').trimEnd().split('\\n'))"
            + " console.log(Number(algSpeed(line)));";
    List<String> numbers =
        new ArrayList<>(
            Bench.run(
                    new ProcessBuilder("node", "-e", script).redirectInput(list.toFile()), SECONDS)
                .orElseThrow()
                .lines()
                .toList());
    Files.delete(list);
    Map<String, Double> mcc = new HashMap<>();
    algorithms.forEach(text -> mcc.put(text, Double.valueOf(numbers.get(mcc.size()))));
    return mcc;
  }
}
