package cosetta.ui.view;

import cosetta.group.Permutation;
import javafx.scene.layout.Region;

/** A picture of a puzzle that can show a movement part-way. */
interface PuzzleView {
  Region node();

  /** Shows a position at rest. */
  void show(Picture picture);

  /**
   * Gets ready to show an element acting on a picture; returns false if it cannot be shown moving.
   */
  boolean begin(Picture from, Permutation element);

  /** Shows the movement that was begun, from 0 for its start to 1 for its end. */
  void pose(double fraction);
}
