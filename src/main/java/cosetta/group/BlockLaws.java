package cosetta.group;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The laws of a group some of whose orbits are taken as {@link Blocks}. A block's twist is its way
 * of sitting modulo the commutators, which is all of it that a sum can keep. So the twelve ways of
 * a four-dimensional corner have a twist modulo 3.
 */
@Internal
public final class BlockLaws {
  private BlockLaws() {}

  /** Returns laws in which the sign and twist sum of each given orbit are those of its blocks. */
  public static List<Law> of(PermutationGroup group, Map<PieceOrbit, Blocks> blocks) {
    if (blocks.isEmpty()) {
      return group.laws();
    }
    List<int[]> images = group.images.stream().map(int[]::clone).toList();
    List<PieceOrbit> cyclic = new ArrayList<>();
    for (PieceOrbit orbit : group.pieceOrbits()) {
      Blocks cut = blocks.get(orbit);
      cyclic.add(cut == null ? orbit : standIn(group, cut, images));
    }
    Invariants invariants = new Invariants(cyclic);
    List<Law> laws = new ArrayList<>();
    for (Law law : invariants.laws(invariants.span(images))) {
      List<Law.Term> terms = new ArrayList<>();
      for (Law.Term term : law.terms()) {
        PieceOrbit orbit = group.pieceOrbits().get(cyclic.indexOf(term.orbit()));
        terms.add(new Law.Term(orbit, term.isTwist(), term.coefficient()));
      }
      laws.add(new Law(terms, law.modulus(), law.index()));
    }
    return laws;
  }

  /** Makes some of the orbit's points into pieces that turn by the twist, in the given images. */
  private static PieceOrbit standIn(PermutationGroup group, Blocks blocks, List<int[]> images) {
    Subgroup untwisted = Subgroup.of(blocks.sittings()).derived();
    BigInteger index = blocks.sittings().order().divide(untwisted.order());
    // A twist is measured only where one generator gives them all, and there are points to show it.
    List<Permutation> undoing =
        blocks.sittings().generators().stream()
            .filter(unused -> index.compareTo(BigInteger.valueOf(blocks.size())) <= 0)
            .filter(step -> untwisted.with(List.of(step)).order().equals(blocks.sittings().order()))
            .limit(1)
            .flatMap(step -> IntStream.range(0, index.intValue()).mapToObj(i -> step.power(-i)))
            .toList();
    int twists = Math.max(1, undoing.size());
    int[] points = IntStream.of(blocks.points()).limit((long) blocks.count() * twists).toArray();
    PieceOrbit orbit = new PieceOrbit(points, twists, new int[group.degree()]);
    for (int g = 0; g < images.size(); g++) {
      int[] generator = group.images.get(g);
      int[] placement = new int[blocks.count()];
      for (int i = 0; i < placement.length; i++) {
        Permutation sitting = blocks.sitting(i, generator);
        int twist = 0;
        while (twists > 1 && !untwisted.contains(sitting.then(undoing.get(twist)))) {
          twist++;
        }
        placement[i] = blocks.image(i, generator) * twists + twist;
      }
      orbit.place(placement, images.get(g));
    }
    return orbit;
  }
}
