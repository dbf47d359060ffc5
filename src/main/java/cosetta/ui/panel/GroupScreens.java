package cosetta.ui.panel;

import cosetta.ui.model.ViewModels;
import cosetta.ui.model.state.Place;
import javafx.beans.value.ObservableValue;

/** The screens that explain the group: as a whole, in one element, and by distance. */
public final class GroupScreens extends Screens {
  public GroupScreens(ViewModels models, ObservableValue<Boolean> isOpen) {
    super(models, isOpen, models.preferences().screen(Place.GROUP));
    add(
        "Order",
        "Why there are so many positions: generators, orbits and laws",
        isShown -> new GroupTab(models));
    add(
        "Structure",
        "What the group is: its factors, centre and actions",
        isShown -> new StructureTab(models, isShown));
    add(
        "Elements",
        "How many elements have each order, with an algorithm for each",
        isShown -> new OrdersTab(models, isShown));
    add(
        "Position",
        "This position's cycles, order, class and rank, and the target",
        isShown -> new PositionTab(models, isShown));
    add(
        "Depths",
        "How many positions lie at each distance, and God's number",
        isShown -> new DepthsTab(models));
    add(
        "Graph",
        "The Cayley graph of a small group, or a graph of cosets",
        isShown -> new GraphScreen(models, isShown));
    start();
  }
}
