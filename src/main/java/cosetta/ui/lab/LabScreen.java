package cosetta.ui.lab;

import javafx.scene.Node;

/** One screen of the Lab. */
interface LabScreen {
  Node node();

  /** Works its results out again. */
  void update();
}
