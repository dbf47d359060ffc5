package cosetta.cli;

import cosetta.app.CaseEntry;
import cosetta.app.Ranker;
import cosetta.cli.option.EaseOptions;
import cosetta.method.CaseList;
import cosetta.method.NamedCase;
import cosetta.method.Rated;
import cosetta.notation.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes a step's cases for people, one after another. */
final class CaseLines {
  private final Ranker ranker;
  private final EaseOptions forms;
  private final Map<String, String> groups;
  private final String verb;
  private final long most;
  private final int titles;
  private final int chances;
  private final int labels;
  private String group = "";

  /** Takes the word for what a found algorithm does, and how many of those to show for a case. */
  CaseLines(CaseList cases, Ranker ranker, EaseOptions forms, String verb, long most) {
    this.ranker = ranker;
    this.forms = forms;
    this.verb = verb;
    this.most = most;
    groups = cases.groups();
    titles = widest(cases, NamedCase::title);
    chances = widest(cases, one -> one.one().chance());
    labels = forms.hasForms() ? "inverse".length() : "setup".length();
  }

  private static int widest(CaseList cases, Function<NamedCase, String> text) {
    return cases.cases().stream().map(text).mapToInt(String::length).max().orElse(1);
  }

  /** Returns a case's lines, below the heading of its group if that has only a letter. */
  List<String> of(CaseEntry entry) {
    NamedCase one = entry.named();
    List<String> lines = new ArrayList<>();
    String about = groups.getOrDefault(one.group(), "");
    if (!about.isEmpty() && one.name().isEmpty() && !one.group().equals(group)) {
      lines.add("group " + one.group() + ", " + about);
    }
    group = one.group();
    lines.add(
        row(one.title(), one.one().chance(), "setup", one.one().setup())
            + (about.isEmpty() && !group.isEmpty() ? "  // " + group : ""));
    entry.star().ifPresent(star -> add(lines, "star", star, true));
    if (entry.isOwn() || entry.findings().isEmpty()) {
      entry.known().forEach(known -> add(lines, "sheet", known, true));
    }
    entry.found().stream().limit(most).forEach(found -> add(lines, verb, found, ranker.isByEase()));
    entry
        .findings()
        .filter(findings -> findings.algorithms().isEmpty())
        .map(none -> "any algorithm has at least " + Numbers.count(none.atLeast(), "turn"))
        .ifPresent(text -> lines.add(row("", "", "none", text)));
    return lines;
  }

  private void add(List<String> lines, String label, Rated algorithm, boolean withEase) {
    lines.add(row("", "", label, line(algorithm, withEase || forms.isGiven())));
    forms
        .rows(ranker::ease, algorithm.finding().text())
        .forEach(form -> lines.add(row("", "", form.get(0), form.get(1))));
  }

  static String line(Rated algorithm, boolean withEase) {
    return (algorithm.written()
            + "  // "
            + Numbers.count(algorithm.finding().length(), "turn")
            + (withEase ? ", ease " + algorithm.easeText() : ""))
        .strip();
  }

  private String row(String title, String chance, String label, String text) {
    return " ".repeat(titles - title.length())
        + title
        + "  "
        + chance
        + " ".repeat(chances - chance.length() + 2)
        + label
        + " ".repeat(labels - label.length() + 2)
        + text;
  }
}
