/**
 * Permutation groups: orbits, stabiliser chains, Schreier–Sims, proofs of order, and the action on
 * colourings. Uses nothing else in the project.
 */
@NullMarked
package cosetta.group;

import org.jspecify.annotations.NullMarked;
