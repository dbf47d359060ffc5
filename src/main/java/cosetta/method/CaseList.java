package cosetta.method;

import cosetta.group.Progress;
import cosetta.method.file.CaseNames;
import cosetta.method.file.SheetRow;
import cosetta.notation.InputException;
import cosetta.puzzle.Position;
import cosetta.search.Case;
import cosetta.search.Cases;
import cosetta.search.cases.CaseGroups;
import cosetta.search.spell.FreeMoves;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * The cases of a step, with their names and groups, in the order that people list them. Immutable.
 */
public final class CaseList {
  private final Cases step;
  private final String title;
  private final CaseFitter fitter;
  private final Map<Integer, NamedCase> byNumber = new LinkedHashMap<>();
  private final List<NamedCase> cases;

  /** What the cases share in each group that has only a letter. */
  private final Map<String, String> shared;

  /**
   * An algorithm that has been given its case.
   *
   * @param number that of the case
   * @param core the algorithm without adjustments
   * @param applied the same with those that solve the case as it is shown
   */
  public record Placed(int number, String core, String applied) {}

  private CaseList(
      Cases step,
      String title,
      CaseFitter fitter,
      List<NamedCase> cases,
      Map<String, String> shared) {
    this.step = step;
    this.title = title;
    this.fitter = fitter;
    this.cases = List.copyOf(cases);
    this.shared = shared;
    cases.forEach(one -> byNumber.put(one.number(), one));
  }

  /** Groups a step's listed cases by what they share, such as the twist of the corners. */
  public static CaseList of(Cases step, List<Case> listed) {
    return grouped(step, listed, "", List.of());
  }

  /** Returns the listed cases of a method's step, in the names, order and holding of its sheet. */
  public static CaseList of(MethodStep named, Cases step, List<Case> listed) {
    return grouped(step, listed, named.title(), named.looseTurns()).with(named.plan.rows).cases();
  }

  private static CaseList grouped(Cases step, List<Case> listed, String title, List<String> loose) {
    List<CaseGroups.Shared> groups =
        new CaseGroups(step.puzzle(), FreeMoves.generated(step.puzzle(), step.adjust()).keySet())
            .of(step.slots(), listed.stream().map(one -> one.position().colours()).toList());
    Map<String, String> shared = new HashMap<>();
    List<NamedCase> cases = new ArrayList<>();
    for (int i = 0; i < listed.size(); i++) {
      String group = groups.isEmpty() ? "" : Character.toString('A' + groups.get(i).group());
      shared.put(group, groups.isEmpty() ? "" : groups.get(i).about());
      cases.add(new NamedCase(i + 1, "", group, listed.get(i), List.of()));
    }
    cases.sort(Comparator.comparing(NamedCase::group));
    return new CaseList(step, title, new CaseFitter(step, loose), cases, shared);
  }

  public Cases step() {
    return step;
  }

  public List<NamedCase> cases() {
    return cases;
  }

  /** Returns each group in order, with what its cases share if it has only a letter, or else "". */
  public Map<String, String> groups() {
    Map<String, String> groups = new LinkedHashMap<>();
    cases.stream()
        .map(NamedCase::group)
        .filter(group -> !group.isEmpty())
        .forEach(group -> groups.putIfAbsent(group, shared.getOrDefault(group, "")));
    return Collections.unmodifiableMap(groups);
  }

  /**
   * Returns the cases with some names, numbers or groups, or all if none is given.
   *
   * @throws InputException if there is no such case or group
   */
  public CaseList picked(List<String> wanted) {
    return new CaseList(
        step,
        title,
        fitter,
        CaseNames.picked(cases, wanted, title, NamedCase::title, NamedCase::group),
        shared);
  }

  /**
   * Finds the case among these that an algorithm solves.
   *
   * @throws InputException that says why it solves none
   */
  public Placed place(String algorithm) {
    CaseFitter.Fit fit = fitter.fit(algorithm);
    NamedCase one = byNumber.get(fit.number());
    if (one == null) {
      throw new InputException("it solves none of the cases that are listed");
    }
    return new Placed(fit.number(), fit.core().text(), fitter.applied(fit, one.one()));
  }

  /**
   * Returns a position that is uniformly random among those of these cases.
   *
   * @throws InputException if there is no case
   */
  public Position random(SplittableRandom random) {
    if (cases.isEmpty()) {
      throw new InputException("this step has no case but solved");
    }
    while (true) {
      Progress.checkCancelled();
      Position position = step.random(random);
      if (caseOf(position).isPresent()) {
        return position;
      }
    }
  }

  /** Returns which of these cases a position is, if any. */
  public Optional<NamedCase> caseOf(Position position) {
    return Optional.ofNullable(byNumber.get(step.numberOf(position).orElse(0)));
  }

  /**
   * Checks the text of a sheet, as people save it, against these cases. They take its names and
   * rows, and where they have no order and holding yet, those too.
   *
   * @throws InputException if it has no rows, or cannot be cut into cells
   */
  public SheetCheck check(String sheet) {
    return with(SheetRow.asGiven(sheet, step().puzzle()));
  }

  private SheetCheck with(List<SheetRow> rows) {
    Set<String> usual =
        cases.stream()
            .filter(one -> !one.name().isEmpty())
            .map(one -> CaseNames.plain(one.name(), title))
            .collect(Collectors.toSet());
    boolean hasGroups = rows.stream().anyMatch(row -> !row.group().isEmpty());
    Map<Integer, NamedCase> found = new LinkedHashMap<>();
    List<SheetCheck.Fault> wrong = new ArrayList<>();
    List<SheetCheck.Fault> misnamed = new ArrayList<>();
    for (SheetRow row : rows) {
      Progress.checkCancelled();
      try {
        CaseFitter.Fit fit = fitter.fit(row.algorithm());
        NamedCase listed = byNumber.get(fit.number());
        if (listed != null) {
          String name = CaseNames.plain(row.name(), title);
          boolean isOther =
              usual.contains(name) && !name.equals(CaseNames.plain(listed.name(), title));
          if (isOther) {
            misnamed.add(fault(row, "it solves " + listed.title()));
          }
          found.compute(
              fit.number(),
              (number, known) ->
                  added(known == null ? first(listed, row, fit, isOther) : known, row, fit));
        }
      } catch (InputException mistake) {
        wrong.add(fault(row, mistake.problem()));
      }
    }
    List<NamedCase> all = new ArrayList<>(usual.isEmpty() ? found.values() : List.of());
    for (NamedCase one : cases) {
      String group = hasGroups && usual.isEmpty() ? "" : one.group();
      if (!found.containsKey(one.number())) {
        all.add(new NamedCase(one.number(), one.name(), group, one.one(), List.of()));
      } else if (!usual.isEmpty()) {
        all.add(found.get(one.number()));
      }
    }
    return new SheetCheck(
        new CaseList(step, title, fitter, all, hasGroups ? Map.of() : shared), wrong, misnamed);
  }

  private static SheetCheck.Fault fault(SheetRow row, String why) {
    return new SheetCheck.Fault(row.line(), row.name(), row.algorithm(), why);
  }

  private NamedCase first(NamedCase listed, SheetRow row, CaseFitter.Fit fit, boolean isMisnamed) {
    return new NamedCase(
        listed.number(),
        row.name().isEmpty() || isMisnamed ? listed.name() : row.name(),
        row.group().isEmpty() || isMisnamed ? listed.group() : row.group(),
        listed.name().isEmpty() ? fitter.heldFor(fit, listed.one()) : listed.one(),
        List.of());
  }

  private NamedCase added(NamedCase known, SheetRow row, CaseFitter.Fit fit) {
    List<NamedCase.Row> rows = new ArrayList<>(known.rows());
    rows.add(new NamedCase.Row(row.line(), fitter.applied(fit, known.one())));
    return new NamedCase(known.number(), known.name(), known.group(), known.one(), rows);
  }
}
