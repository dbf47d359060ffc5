/**
 * The panels beside and below the puzzle: the count and verdict, the tabs, and the playback bar.
 */
@NullMarked
package cosetta.ui.panel;

import org.jspecify.annotations.NullMarked;
