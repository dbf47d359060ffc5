/** The command line: one class for each command. Uses every package but {@code ui}. */
@NullMarked
package cosetta.cli;

import org.jspecify.annotations.NullMarked;
