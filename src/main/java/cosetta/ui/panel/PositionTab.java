package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.app.Feature;
import cosetta.app.Turning;
import cosetta.format.Definition;
import cosetta.format.Facelets;
import cosetta.format.StateFiles;
import cosetta.format.Tiles;
import cosetta.notation.Numbers;
import cosetta.puzzle.Bandaging;
import cosetta.puzzle.Position;
import cosetta.puzzle.Verdict;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.LinesField;
import cosetta.ui.kit.NumberLabel;
import cosetta.ui.kit.Term;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.group.ClassModel;
import cosetta.ui.model.state.Model;
import cosetta.ui.task.Notice;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The position as a group element: its cycles, order, class and rank, and the target. */
public final class PositionTab extends ScrollPane {
  private static final int MOST_LINES = 100;

  private final ViewModels models;
  private final Model model;
  private final Label cycles = Controls.readout("Cycles");
  private final Label order = Controls.readout("Element order");
  private final NumberLabel rank = new NumberLabel("rank", Styles.TEXT_NORMAL, 75);
  private final VBox reasons = new VBox();
  private final LinesField facelets = Controls.field("Facelets", "", "");

  private record Details(
      List<String> cycles,
      BigInteger order,
      BigInteger visibleOrder,
      Optional<BigInteger> rank,
      Optional<String> facelets) {}

  public PositionTab(ViewModels models, ObservableValue<Boolean> isShown) {
    this.models = models;
    model = models.model();
    LinesField wanted = Controls.field("Go to rank", "Go to a rank", "");
    wanted.setOnAction(
        event -> {
          String text = wanted.lines();
          model.setUp("(rank)", puzzle -> StateFiles.ranked(puzzle, text));
        });
    facelets.setOnAction(
        event -> {
          String text = facelets.lines();
          Definition definition = model.opened().getValue().definition();
          model.setUp(
              "(facelets)", puzzle -> Facelets.of(definition).orElseThrow().read(puzzle, text));
        });
    VBox faceletsPane =
        Controls.column(
            Controls.explained(
                Controls.label("Facelets", "heading"),
                "The stickers of the faces U, R, F, D, L and B, row by row. Type or paste others"
                    + " and press Enter."),
            Controls.row(
                facelets,
                Controls.button(
                    Feather.COPY, "Copy the facelets", () -> Controls.copy(facelets.lines()))));
    setFitToWidth(true);
    setContent(
        Controls.page(
            reasons,
            FreeOnly.shown(
                model,
                Feature.RANKS,
                Controls.column(Controls.heading("Rank", Term.RANK), rank, wanted)),
            tiles(),
            Controls.shownWhile(faceletsPane, facelets.promptTextProperty().isNotEmpty()),
            Controls.label("Target", "heading"),
            target(),
            FreeOnly.shown(model, Feature.STRUCTURE, conjugacy(isShown)),
            Controls.heading("Cycles", Term.CYCLE),
            Controls.row(Controls.button("Invert", model::invert, Styles.SMALL), order),
            cycles));
    model.position().subscribe(this::describe);
    model
        .verdict()
        .subscribe(
            verdict ->
                reasons
                    .getChildren()
                    .setAll(
                        verdict.map(Verdict::reasons).orElse(List.of()).stream()
                            .limit(MOST_LINES)
                            .map(
                                reason ->
                                    Remarks.lighting(models, "✗ " + reason.text(), reason.slots()))
                            .toList()));
  }

  private Node conjugacy(ObservableValue<Boolean> isShown) {
    ClassModel own = new ClassModel(model, isShown);
    Label summary = Controls.readout("Class");
    summary
        .textProperty()
        .bind(
            own.summary()
                .status()
                .flatMap(status -> own.summary().answer().map(text -> text.orElse(status))));
    LinesField other = Controls.field("Conjugate to", "Find a set-up to an algorithm", "");
    other.setOnAction(event -> own.conjugateTo(other.lines()));
    LinesField times = Controls.field("Root", "Find a root: 2, 3…", "");
    times.setOnAction(event -> own.root(times.lines()));
    times.setMaxWidth(150);
    Label answer = Controls.readout("Set-up or root");
    answer.textProperty().bind(own.answer());
    return Controls.column(
        Controls.heading("Class", Term.CLASS),
        summary,
        Controls.row(
            Controls.explained(other, "Finds an X for which X, this position and X' make it."),
            Controls.explained(times, "Finds what makes this position when repeated so often.")),
        answer);
  }

  private Node tiles() {
    LinesField tiles = Controls.field("Tiles", "", "");
    tiles.setOnAction(
        event -> {
          String text = tiles.lines();
          Bandaging rules = model.bandaging();
          model.setUp("(tiles)", puzzle -> Tiles.read(puzzle, rules, text));
        });
    model
        .position()
        .subscribe(
            position ->
                tiles.setText(
                    model.bandaging().gap().isPresent()
                        ? Tiles.write(position.puzzle(), model.bandaging(), position)
                        : ""));
    return Controls.shownWhile(
        Controls.column(
            Controls.explained(
                Controls.label("Tiles", "heading"),
                "The tiles row by row, with _ or 0 for the gap. Type or paste others and press"
                    + " Enter."),
            Controls.row(
                tiles,
                Controls.button(
                    Feather.COPY, "Copy the tiles", () -> Controls.copy(tiles.lines())))),
        model.engine().map(now -> now.rules().bandaging().gap().isPresent()));
  }

  private Node target() {
    Label state = Controls.paragraph("", Styles.TEXT_MUTED);
    state
        .textProperty()
        .bind(
            model
                .goal()
                .map(
                    goal ->
                        goal.arrangement().isIdentity()
                            ? "Checking and solving aim for solved."
                            : "Checking and solving aim for your target."));
    LinesField algorithm =
        Controls.field("Target algorithm", "The position after an algorithm", "");
    algorithm.setOnAction(
        event -> {
          Turning now = model.turning();
          String text = algorithm.lines();
          models
              .background()
              .run(
                  "position",
                  "Reading the target",
                  progress -> now.position(text).arrangement(),
                  model::aimAt);
        });
    return Controls.column(
        state,
        algorithm,
        Controls.row(
            Controls.button("Aim for this position", model::aimHere, Styles.SMALL),
            Controls.button(
                "Aim for solved",
                () -> model.aimAt(model.puzzle().getValue().solved().arrangement()),
                Styles.SMALL)));
  }

  private void describe(Position position) {
    Definition definition = model.opened().getValue().definition();
    models
        .background()
        .run(
            this,
            "",
            progress ->
                new Details(
                    position.pieceCycles(),
                    position.arrangement().order(),
                    position.visibleOrder(),
                    position.rank(),
                    Facelets.of(definition).map(notation -> notation.write(position))),
            details -> {
              cycles.setText(
                  details.cycles().isEmpty()
                      ? "Every piece is home."
                      : details.cycles().stream()
                              .limit(MOST_LINES)
                              .collect(Collectors.joining("\n"))
                          + (details.cycles().size() > MOST_LINES ? "\n…" : ""));
              order.setText(
                  "This element has order "
                      + Numbers.brief(details.order())
                      + (details.visibleOrder().equals(details.order())
                          ? "."
                          : ", but looks solved after "
                              + Numbers.brief(details.visibleOrder())
                              + "."));
              details
                  .rank()
                  .ifPresentOrElse(
                      number -> rank.show(number, ""),
                      () ->
                          rank.show(
                              position.isPartial()
                                  ? "None: some pieces are left open."
                                  : "None: it is not in the group."));
              facelets.setText(details.facelets().orElse(""));
              facelets.setPromptText(
                  details.facelets().isPresent() ? "Faces in the order URFDLB" : "");
            },
            failure -> rank.show(Notice.describe(failure)));
  }
}
