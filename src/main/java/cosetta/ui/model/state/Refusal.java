package cosetta.ui.model.state;

import cosetta.groupoid.Groupoid;
import cosetta.puzzle.Step;
import cosetta.ui.task.Background;
import cosetta.ui.task.Notice;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The last turn that the rules refused, and its notice. Both go at the next change. */
final class Refusal {
  final ObjectProperty<Groupoid.@Nullable Obstruction> obstruction = new SimpleObjectProperty<>();
  private final Background background;
  private Optional<Notice> notice = Optional.empty();

  Refusal(Background background) {
    this.background = background;
  }

  void show(Step step, Groupoid.Obstruction why) {
    obstruction.set(why);
    tell(step.text() + " is blocked: " + why.why() + ".");
  }

  void tell(String text) {
    notice = Optional.of(Notice.info(text));
    background.notice().set(notice);
  }

  void clear() {
    obstruction.set(null);
    notice.ifPresent(background::withdraw);
  }
}
