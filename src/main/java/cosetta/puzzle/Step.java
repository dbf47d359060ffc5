package cosetta.puzzle;

import cosetta.group.Permutation;

/**
 * One thing done to a puzzle.
 *
 * @param text how it is written
 * @param element what it does to the points
 */
public record Step(String text, Permutation element) {}
