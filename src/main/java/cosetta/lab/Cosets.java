package cosetta.lab;

import cosetta.group.Permutation;
import cosetta.group.PermutationGroup;
import cosetta.group.StabiliserChain;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The right cosets Hx of a subgroup, in which an element of H comes first and x second. */
public final class Cosets {
  private Cosets() {}

  public static boolean areSame(PermutationGroup subgroup, Permutation one, Permutation other) {
    return subgroup.contains(one.then(other.inverse()));
  }

  /**
   * Returns a representative of each coset, those with the shortest words first, and no more than
   * {@code most}.
   */
  public static List<Permutation> representatives(
      PermutationGroup group, PermutationGroup subgroup, int most) {
    Budget budget = new Budget(group.degree());
    StabiliserChain chain = subgroup.chain();
    List<Permutation> found = new ArrayList<>(List.of(Permutation.identity(group.degree())));
    Set<Permutation> seen = new HashSet<>(Set.of(chain.leastInCoset(found.get(0))));
    for (int i = 0; i < found.size(); i++) {
      for (Permutation generator : group.generators()) {
        budget.multiply(chain.length() + 1);
        Permutation next = found.get(i).then(generator);
        if (found.size() < most && seen.add(chain.leastInCoset(next))) {
          found.add(next);
        }
      }
    }
    return found;
  }
}
