/**
 * The window: its start, frame and menus. Only {@code ui} and its folders see JavaFX. They use
 * every package but {@code cli}.
 */
@NullMarked
package cosetta.ui;

import org.jspecify.annotations.NullMarked;
