/**
 * Finding the turns of one step. No part of the library. Uses {@code method.goal}, {@code solve}
 * and what those use.
 *
 * <p>A {@code Stance} is a position as a method sees it, with the way that the puzzle is really
 * held. {@code WaySearch} finds the shortest ways from some stances to their goals, with the IDA*
 * that finds shortest algorithms, or with an exact table where no colouring describes the goal.
 * {@code CheapestWay} puts a way together from given algorithms. {@code Ways} chooses between them.
 */
@NullMarked
package cosetta.method.way;

import org.jspecify.annotations.NullMarked;
