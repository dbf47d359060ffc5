/** View models: the state of the window and what can be done to it. They need no window to run. */
@NullMarked
package cosetta.ui.model;

import org.jspecify.annotations.NullMarked;
