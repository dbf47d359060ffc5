package cosetta.sheet;

import cosetta.figure.Figure;
import cosetta.figure.Plate;
import cosetta.figure.Svg;
import cosetta.figure.View;
import cosetta.figure.Viewpoint;
import cosetta.method.NamedCase;
import cosetta.method.Rated;
import cosetta.notation.Numbers;
import cosetta.search.Cases;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes a sheet as HTML. Every text passes through {@link #element}, and so stays text. */
final class Page {
  /** More algorithms than this would make a case too tall to keep on one page with others. */
  private static final int MOST_ALGORITHMS = 4;

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <style>
      @page { margin: 11mm; }
      body { margin: 0 auto; max-width: 200mm; color: #16181c; background: #fff;
        font: 9pt/1.2 Helvetica, Arial, sans-serif; overflow-wrap: anywhere; }
      @media screen { body { padding: 8mm; } }
      h1 { margin: 0 0 0.5mm; font-size: 15pt; }
      p { margin: 0; }
      header { margin-bottom: 1.5mm; }
      main { display: grid; column-gap: 4mm;
        grid-template-columns: repeat(auto-fill, minmax(min(85mm, 100%), 1fr)); }
      main.wide { grid-template-columns: 1fr; }
      article { display: flex; gap: 2mm; align-items: flex-start; padding: 0.6mm 0;
        border-top: 0.2mm solid #c4c8ce; break-inside: avoid; }
      article > div { flex: 1; min-width: 0; }
      svg { flex: none; width: var(--picture); max-width: 65%; height: auto; max-height: 200mm; }
      h2 { display: inline; margin: 0 1mm 0 0; font-size: 10pt; }
      h3 { grid-column: 1 / -1; margin: 3mm 0 1mm; font-size: 10pt; break-after: avoid; }
      .algorithm { margin: 0.3mm 0 0 2mm; text-indent: -2mm; font-size: 8.5pt; }
      .algorithm:first-of-type b { font-weight: 600; }
      b { font-weight: 400; }
      small, .note, .setup { color: #555b64; font-size: 7pt; }
      .algorithm small { white-space: nowrap; }
      .note, .setup { margin-top: 0.3mm; }
      </style>
      """;

  /** Cases go in one column if their pictures are wider than this, in millimetres. */
  private static final int HALF_COLUMN = 48;

  /** So many cases fit on one page, if their groups are told above them and not by headings. */
  private static final int ONE_PAGE = 22;

  private final Cases step;
  private final Figure figure;
  private final Map<String, String> groups;
  private final Viewpoint viewpoint;
  private final StringBuilder html = new StringBuilder(HEAD);

  Page(Cases step, Figure figure, Map<String, String> groups) {
    this.groups = groups;
    this.step = step;
    this.figure = figure;
    viewpoint = figure.showing(step.slots());
  }

  String write(String title, List<Sheet.Line> cases) {
    boolean isSearched = cases.stream().anyMatch(solved -> solved.findings().isPresent());
    List<Plate> plates =
        cases.stream()
            .map(solved -> figure.plate(solved.named().one().position(), viewpoint, true))
            .toList();
    element("title", "", title);
    html.append("</head>\n<body>\n<header>\n");
    element("h1", "", title);
    element(
        "p",
        "",
        step.puzzle().name()
            + ": "
            + Numbers.count(cases.size(), "case")
            + ". The chance that the step is solved already is "
            + Wording.odds(step.solvedChance())
            + ".");
    element("p", "note", legend(plates.stream().anyMatch(plate -> !plate.arrows().isEmpty())));
    boolean hasHeadings = cases.size() > ONE_PAGE;
    List<String> told =
        groups.entrySet().stream()
            .filter(group -> !hasHeadings && !group.getValue().isEmpty())
            .map(group -> "Group " + group.getKey() + ", " + group.getValue() + ".")
            .toList();
    if (!told.isEmpty()) {
      element("p", "note", String.join(" ", told));
    }
    long size = plates.stream().mapToLong(Page::millimetres).max().orElse(0);
    html.append("</header>\n<main style=\"--picture: ")
        .append(size)
        .append(size > HALF_COLUMN ? "mm\" class=\"wide\">\n" : "mm\">\n");
    for (int i = 0; i < cases.size(); i++) {
      NamedCase one = cases.get(i).named();
      String shared = groups.getOrDefault(one.group(), "");
      if (hasHeadings
          && !shared.isEmpty()
          && one.name().isEmpty()
          && (i == 0 || !cases.get(i - 1).named().group().equals(one.group()))) {
        element("h3", "", "Group " + one.group() + ", " + shared);
      }
      html.append("<article>\n")
          .append(Svg.of(plates.get(i), "Case " + one.title()))
          .append("<div>\n");
      describe(cases.get(i), shared.isEmpty() ? one.group() : "group " + one.group(), isSearched);
      html.append("</div>\n</article>\n");
    }
    return html.append("</main>\n</body>\n</html>\n").toString();
  }

  /** Returns the width at which a plate's stickers, or the numbers on its pieces, can be read. */
  private static long millimetres(Plate plate) {
    double across =
        plate.patches().isEmpty()
            ? plate.width()
            : Math.sqrt(plate.patches().size() * plate.width() / plate.height());
    return Math.max(19, Math.round(4.2 * across));
  }

  private String legend(boolean hasArrows) {
    StringJoiner legend = new StringJoiner(" ");
    if (viewpoint.view() == View.TOP) {
      legend.add(
          viewpoint.face().isPresent()
              ? "Pictures look at the " + figure.faces().get(viewpoint.face().getAsInt()) + " face."
              : "Pictures are from above, with the front at the bottom.");
    }
    if (hasArrows) {
      legend.add("Arrows lead pieces to where they belong.");
    }
    if (!step.puzzle().mask().isEmpty()) {
      legend.add("Dark grey does not count.");
    }
    if (!step.adjust().isEmpty()) {
      legend.add(
          "Lengths leave out " + String.join(", ", step.adjust()) + " at the start and the end.");
    }
    return legend.add("A setup makes its case from solved.").toString();
  }

  private void describe(Sheet.Line line, String family, boolean isSearched) {
    element("h2", "", line.named().title());
    List<Rated> algorithms = line.algorithms();
    int length = algorithms.isEmpty() ? 0 : algorithms.get(0).finding().length();
    element(
        "small",
        "",
        (family.isEmpty() ? "" : family + ", ")
            + (algorithms.isEmpty() ? "" : Numbers.count(length, "turn") + ", ")
            + "chance "
            + Wording.odds(line.named().one().chance()));
    for (int i = 0; i < Math.min(MOST_ALGORITHMS, algorithms.size()); i++) {
      Rated found = algorithms.get(i);
      html.append("<p class=\"algorithm\">").append(i == 0 && line.isStarred() ? "★ " : "");
      element("b", "", found.written());
      if (found.finding().length() != length) {
        element("small", "", Numbers.count(found.finding().length(), "turn"));
      }
      html.append("</p>\n");
    }
    if (algorithms.size() > MOST_ALGORITHMS) {
      element("p", "note", "and " + Numbers.grouped(algorithms.size() - MOST_ALGORITHMS) + " more");
    } else if (algorithms.isEmpty() && isSearched) {
      element("p", "note", Wording.lack(line) + ".");
    }
    element("p", "setup", "Setup: " + line.named().one().setup());
  }

  private void element(String tag, String style, String text) {
    html.append('<')
        .append(tag)
        .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
        .append('>')
        .append(Svg.escaped(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }
}
