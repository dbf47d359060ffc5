/** The Lab tab: a screen for each textbook procedure, all working on the same generators. */
@NullMarked
package cosetta.ui.lab;

import org.jspecify.annotations.NullMarked;
