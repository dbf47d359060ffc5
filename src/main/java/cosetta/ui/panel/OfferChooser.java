package cosetta.ui.panel;

import cosetta.app.DepthsOffer;
import cosetta.app.Feature;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Term;
import cosetta.ui.model.group.Offering;
import cosetta.ui.model.state.Model;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** The controls of an {@link Offering}. */
final class OfferChooser extends VBox {
  OfferChooser(
      Model model, Offering offering, String fieldName, String name, String help, Runnable enter) {
    TextField subgroup =
        Controls.field(
                fieldName,
                "Or type a subgroup's moves, such as U,D,R2, for its cosets",
                offering.subgroup())
            .listing(", ");
    subgroup.setOnAction(event -> enter.run());
    ChoiceBox<DepthsOffer> offers = Controls.named(new ChoiceBox<>(offering.offers()), name);
    offers.valueProperty().bindBidirectional(offering.chosen());
    offers.setMaxWidth(Double.MAX_VALUE);
    offers.setMinWidth(0);
    offers.setPrefWidth(0);
    offers.disableProperty().bind(offering.subgroup().isNotEmpty().and(subgroup.visibleProperty()));
    getStyleClass().add("column");
    getChildren()
        .addAll(
            Controls.explained(offers, help),
            FreeOnly.shown(
                model, Feature.COSETS, Controls.explained(subgroup, Term.COSET.meaning())));
  }
}
