/**
 * Puzzles as data: piece sets, named moves, positions, and whether and why a position can be
 * reached. Uses {@code group} and {@code notation}.
 */
@NullMarked
package cosetta.puzzle;

import org.jspecify.annotations.NullMarked;
