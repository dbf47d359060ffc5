package cosetta.ui;

import cosetta.ui.lab.LabTab;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.state.Place;
import cosetta.ui.panel.FindTab;
import cosetta.ui.panel.GroupScreens;
import cosetta.ui.panel.LearnTab;
import cosetta.ui.panel.Screens;
import cosetta.ui.panel.SolveTab;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The window's places. Their buttons stand in the top bar, where nothing can move them. */
final class Places extends Screens {
  Places(ViewModels models) {
    super(models, models.entering().caret().map(Optional::isEmpty), titleOf(models.place()));
    for (Place place : Place.values()) {
      add(
          place.title(),
          place.about(),
          isOpen ->
              switch (place) {
                case SOLVE -> new SolveTab(models, isOpen);
                case LEARN -> new LearnTab(models, isOpen);
                case FIND -> new FindTab(models, isOpen);
                case GROUP -> new GroupScreens(models, isOpen);
                case LAB -> new LabTab(models);
              });
    }
    getChildren().remove(choice);
    choice.getStyleClass().setAll("places");
    choice.setMinWidth(USE_PREF_SIZE);
  }

  private static StringProperty titleOf(ObjectProperty<Place> open) {
    StringProperty title = new SimpleStringProperty();
    open.subscribe(place -> title.set(place.title()));
    title.subscribe(
        (before, after) ->
            Stream.of(Place.values())
                .filter(place -> place.title().equals(after))
                .forEach(open::set));
    return title;
  }
}
