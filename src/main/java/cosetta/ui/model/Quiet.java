package cosetta.ui.model;

import javafx.beans.property.SimpleObjectProperty;

/** A property that can take a value now and tell its listeners later. */
final class Quiet<T> extends SimpleObjectProperty<T> {
  private boolean isQuiet;

  Quiet(T value) {
    super(value);
  }

  void put(T value) {
    isQuiet = true;
    set(value);
    isQuiet = false;
  }

  void announce() {
    super.fireValueChangedEvent();
  }

  @Override
  protected void fireValueChangedEvent() {
    if (!isQuiet) {
      super.fireValueChangedEvent();
    }
  }
}
