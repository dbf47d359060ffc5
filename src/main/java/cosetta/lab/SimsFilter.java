package cosetta.lab;

import cosetta.group.Permutation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Sims's stripping: an array that keeps at most n(n − 1)/2 permutations, which generate all that it
 * was fed.
 */
public final class SimsFilter {
  private final Map<Cell, Permutation> cells = new LinkedHashMap<>();
  private final Map<Cell, Permutation> inverses = new HashMap<>();
  private final Budget budget;

  /**
   * How one permutation went through the array.
   *
   * @param residues the permutation, and what was left after each division
   * @param cells the cell of each residue but the identity
   */
  public record Sift(List<Permutation> residues, List<Cell> cells) {
    /** Returns the empty cell that stopped it, unless it ended at the identity. */
    public Optional<Cell> stop() {
      return cells.size() == residues.size()
          ? Optional.of(cells.get(cells.size() - 1))
          : Optional.empty();
    }
  }

  SimsFilter(Budget budget) {
    this.budget = budget;
  }

  /** Starts with an empty array. */
  public SimsFilter(int degree) {
    this(new Budget(degree));
  }

  /** Returns what is left of some generators, in the order in which they were kept. */
  public static List<Permutation> strip(int degree, List<Permutation> generators) {
    SimsFilter filter = new SimsFilter(degree);
    generators.forEach(filter::feed);
    return filter.kept();
  }

  /** Divides a permutation by the entry in its cell, again and again, and changes nothing. */
  public Sift sift(Permutation element) {
    Sift sift = new Sift(new ArrayList<>(List.of(element)), new ArrayList<>());
    Permutation residue = element;
    for (Optional<Cell> cell = Cell.of(residue); cell.isPresent(); cell = Cell.of(residue)) {
      sift.cells().add(cell.get());
      Permutation inverse = inverses.get(cell.get());
      if (inverse == null) {
        break;
      }
      residue = residue.then(inverse);
      sift.residues().add(residue);
    }
    return sift;
  }

  /** Sifts a permutation, and keeps what is left of it in the empty cell that stops it. */
  public Sift feed(Permutation element) {
    Sift sift = sift(element);
    budget.multiply(2 * sift.residues().size());
    sift.stop()
        .ifPresent(
            cell -> {
              Permutation residue = sift.residues().get(sift.residues().size() - 1);
              budget.keep(2);
              cells.put(cell, residue);
              inverses.put(cell, residue.inverse());
            });
    return sift;
  }

  /** Returns the array, in the order in which it was filled. */
  public Map<Cell, Permutation> cells() {
    return Collections.unmodifiableMap(cells);
  }

  public List<Permutation> kept() {
    return List.copyOf(cells.values());
  }
}
