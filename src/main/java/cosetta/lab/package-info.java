/**
 * The textbook procedures, each keeping its working. They are written to be followed, and are held
 * to the tuned engine's answers by tests. Uses {@code group} alone.
 */
@NullMarked
package cosetta.lab;

import org.jspecify.annotations.NullMarked;
