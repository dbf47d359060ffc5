/**
 * The benchmarks that bin/bench runs. Each prints a Markdown table, with its peer timed in the same
 * run.
 */
@NullMarked
package cosetta.bench;

import org.jspecify.annotations.NullMarked;
