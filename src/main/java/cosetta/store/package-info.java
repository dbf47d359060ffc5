/**
 * What is kept on disk between runs: cached tables, settings and workspaces. Uses {@code format},
 * {@code solve} and what they use.
 */
@NullMarked
package cosetta.store;

import org.jspecify.annotations.NullMarked;
