/** The pictures of the puzzle, in 3D, as a net and as flat sets, and the handling of them. */
@NullMarked
package cosetta.ui.view;

import org.jspecify.annotations.NullMarked;
