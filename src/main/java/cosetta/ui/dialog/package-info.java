/** The dialogs: the picker of bundled puzzles, the designer, colours and shortcuts. */
@NullMarked
package cosetta.ui.dialog;

import org.jspecify.annotations.NullMarked;
