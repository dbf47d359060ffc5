package cosetta.app;

import cosetta.method.NamedCase;
import cosetta.method.Rated;
import cosetta.search.Findings;
import cosetta.sheet.Sheet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A case with all that is known to solve it.
 *
 * @param named the case
 * @param known the algorithms of its rows, in their order
 * @param isOwn whether those are from the user's sheet, and not the method's
 * @param usual the method's algorithms, where the user's have taken their place
 * @param star the one that the user has chosen
 * @param findings how its search ended, once it has been searched
 * @param found what that gave, in order
 */
public record CaseEntry(
    NamedCase named,
    List<Rated> known,
    boolean isOwn,
    List<Rated> usual,
    Optional<Rated> star,
    Optional<Findings> findings,
    List<Rated> found) {

  /** A smaller gain is within what the model can tell apart. */
  private static final double WORTH_LEARNING = 0.5;

  public CaseEntry withStar(Optional<Rated> chosen) {
    return new CaseEntry(named, known, isOwn, usual, chosen, findings, found);
  }

  public CaseEntry unsearched() {
    return withSearch(Optional.empty(), List.of());
  }

  /** Returns this with how a search ended, and what it gave. */
  public CaseEntry withSearch(Optional<Findings> ended, List<Rated> given) {
    return new CaseEntry(named, known, isOwn, usual, star, ended, given);
  }

  /** Returns the first of its {@link #algorithms}. */
  public Optional<Rated> best() {
    return algorithms().stream().findFirst();
  }

  /** Returns this with the search of another entry for the same case. */
  public CaseEntry withSearchOf(CaseEntry other) {
    return withSearch(other.findings, other.found);
  }

  /** Returns the starred one, the user's own, and what was found; before a search, the method's. */
  public List<Rated> algorithms() {
    return distinct(star.stream().toList(), isOwn || findings.isEmpty() ? known : List.of(), found);
  }

  /** Returns the same and the method's too, to choose from. */
  public List<Rated> choices() {
    return distinct(algorithms(), known, usual);
  }

  private static List<Rated> distinct(List<Rated> first, List<Rated> second, List<Rated> third) {
    Set<String> seen = new HashSet<>();
    return Stream.of(first, second, third)
        .flatMap(List::stream)
        .filter(one -> seen.add(one.finding().text()))
        .toList();
  }

  /** Returns the easiest that the user's sheet has. */
  public Optional<Rated> own() {
    return known.stream().filter(one -> isOwn).min(Comparator.comparingDouble(Rated::ease));
  }

  /** Returns the easiest of the search and the method, if it is clearly easier than that. */
  public Optional<Rated> easier() {
    return Stream.concat(found.stream(), usual.stream().filter(one -> findings.isPresent()))
        .min(Comparator.comparingDouble(Rated::ease))
        .filter(
            best ->
                own().filter(own -> own.ease() - best.ease() > WORTH_LEARNING - 0.01).isPresent());
  }

  Sheet.Line line(int most) {
    List<Rated> all = algorithms();
    return new Sheet.Line(
        named, findings, all.subList(0, Math.min(most, all.size())), star.isPresent());
  }
}
