package cosetta.ui.panel;

import cosetta.method.Ease;
import cosetta.method.Rated;
import cosetta.ui.kit.Controls;
import cosetta.ui.model.ViewModels;
import cosetta.ui.task.Notice;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.scene.control.MenuItem;

/**
 * The menu items that copy an algorithm's mirror image and its inverse, and show what they copied.
 */
final class FormItems {
  private FormItems() {}

  static List<MenuItem> of(ViewModels models, Supplier<Optional<Rated>> chosen) {
    return List.of(
        item(models, "mirror", chosen, Ease::mirror),
        item(models, "inverse", chosen, Ease::inverse));
  }

  private static MenuItem item(
      ViewModels models,
      String form,
      Supplier<Optional<Rated>> chosen,
      BiFunction<Ease, String, Optional<Rated>> making) {
    return Controls.item(
        "Copy its " + form,
        "",
        () ->
            chosen
                .get()
                .ifPresent(
                    algorithm ->
                        models
                            .searching()
                            .another(algorithm, making, made -> tell(models, form, made))));
  }

  private static void tell(ViewModels models, String form, Optional<Rated> made) {
    made.ifPresent(one -> Controls.copy(one.written()));
    models
        .background()
        .tell(
            made.map(
                    one ->
                        Notice.info(
                            "Copied "
                                + one.written()
                                + ", with an ease of "
                                + one.easeText()
                                + "."))
                .orElse(Notice.error("This puzzle's moves cannot write its " + form + ".")));
  }
}
