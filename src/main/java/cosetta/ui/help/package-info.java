/** What the Help menu shows: the manual, the notation in pictures, and About. */
@NullMarked
package cosetta.ui.help;

import org.jspecify.annotations.NullMarked;
