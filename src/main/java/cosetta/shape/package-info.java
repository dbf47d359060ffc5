/**
 * A solid and its cuts: stickers, pieces, twists and the flat net, and the recognition that lets a
 * shape draw a puzzle. No JavaFX. Uses {@code puzzle} and what that uses.
 */
@NullMarked
package cosetta.shape;

import org.jspecify.annotations.NullMarked;
