/**
 * How quick an algorithm is in the hand. No part of the library. Uses {@code method.goal} and what
 * that uses.
 *
 * <p>{@code Motions} turns each name of a move into a {@code Motion} in space, and that into the
 * gesture that a cuber would make for it. {@code Tricks} is the table of the ways to make each
 * gesture, with a wrist or a finger. {@code Fingering} finds the cheapest path through them, by
 * Viterbi's algorithm over the ways to grip the puzzle. {@code Holdings} adds to that search the
 * ways to hold it. {@code Parts} splits an algorithm as cubers write it. Nothing here knows any
 * algorithm.
 */
@NullMarked
package cosetta.method.ease;

import org.jspecify.annotations.NullMarked;
