/** Small controls and dialogs that several parts of the window use. */
@NullMarked
package cosetta.ui.kit;

import org.jspecify.annotations.NullMarked;
