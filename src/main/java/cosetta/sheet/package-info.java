/**
 * The cases of a step, written out for paper and for spreadsheets. No JavaFX. Uses {@code figure},
 * {@code format}, {@code method} and what those use.
 */
@NullMarked
package cosetta.sheet;

import org.jspecify.annotations.NullMarked;
