/** The entry point, which chooses between the window and a command. */
@NullMarked
package cosetta;

import org.jspecify.annotations.NullMarked;
