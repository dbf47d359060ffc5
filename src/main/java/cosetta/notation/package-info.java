/** Algorithms and permutations as text, and the errors that bad text gives. Uses {@code group}. */
@NullMarked
package cosetta.notation;

import org.jspecify.annotations.NullMarked;
