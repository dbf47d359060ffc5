/**
 * Readers and writers, one for each file format, and the bundled puzzles. Uses {@code puzzle},
 * {@code shape} and what they use.
 */
@NullMarked
package cosetta.format;

import org.jspecify.annotations.NullMarked;
