/**
 * Solving and scrambling, and playing a solution. {@code Ways} holds the phases and the shorter
 * ways beside them, and {@code PlayedSteps} maps a solution's steps to its phases and marks. A
 * solution that is interrupted waits as an {@code Aside}. Uses {@code ui.model.state}.
 */
@NullMarked
package cosetta.ui.model.solve;

import org.jspecify.annotations.NullMarked;
