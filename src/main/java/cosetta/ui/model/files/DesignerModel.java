package cosetta.ui.model.files;

import cosetta.app.Engine;
import cosetta.format.Definition;
import cosetta.format.Export;
import cosetta.notation.InputException;
import cosetta.notation.Numbers;
import cosetta.puzzle.Explanation;
import cosetta.shape.Cut;
import cosetta.shape.Description;
import cosetta.shape.Shape;
import cosetta.shape.Solid;
import cosetta.ui.model.group.GroupSummary;
import cosetta.ui.model.state.Model;
import cosetta.ui.task.Background;
import cosetta.ui.task.Notice;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** A solid and its cuts; the puzzle, its orbits and its order follow each change. */
public final class DesignerModel {
  private final Background background;
  private final Opening opening;
  private final Saving saving;
  private final ObjectProperty<Solid> solid = new SimpleObjectProperty<>(Solid.CUBE);
  private final List<Row> cuts = new ArrayList<>();
  private final StringProperty written = new SimpleStringProperty("");
  private final StringProperty orbits = new SimpleStringProperty("");
  private final ObjectProperty<Optional<Definition>> made =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Count> count =
      new SimpleObjectProperty<>(new Count(Optional.empty(), ""));

  /**
   * How many positions the design has.
   *
   * @param number the number, if it is known
   * @param words what follows the number, or stands in its place
   */
  public record Count(Optional<BigInteger> number, String words) {}

  /**
   * A cut as it is being edited.
   *
   * @param kind its axes
   * @param distance its distance from the centre, as typed
   */
  public record Row(ObjectProperty<Cut.Kind> kind, StringProperty distance) {
    /** Reads the cut; a decimal comma is taken as a point. */
    public Cut cut() {
      return Description.parse(
              "c "
                  + new Cut(kind.get(), 0).toString().charAt(0)
                  + " "
                  + distance.get().strip().replace(',', '.'))
          .cuts()
          .get(0);
    }
  }

  /** Starts from the shape of the open puzzle, if it has one. */
  public DesignerModel(Model model, Opening opening, Saving saving) {
    background = model.background();
    this.opening = opening;
    this.saving = saving;
    Description start =
        model
            .opened()
            .getValue()
            .drawing()
            .map(drawing -> drawing.shape().description())
            .orElse(Description.parse("c f 0.4"));
    solid.set(start.solid());
    start.cuts().forEach(this::add);
    solid.subscribe(unused -> update());
  }

  public ObjectProperty<Solid> solid() {
    return solid;
  }

  public List<Row> cuts() {
    return List.copyOf(cuts);
  }

  public ObservableValue<String> written() {
    return written;
  }

  public ObservableValue<String> orbits() {
    return orbits;
  }

  public ObservableValue<Optional<Definition>> made() {
    return made;
  }

  public ObservableValue<Count> count() {
    return count;
  }

  public Row addCut() {
    Row row = add(new Cut(Cut.Kind.VERTEX, 0.8));
    update();
    return row;
  }

  public void remove(Row row) {
    cuts.remove(row);
    update();
  }

  /** Opens the design in the window, if it makes a puzzle. */
  public void open() {
    made.get().ifPresent(definition -> opening.open(definition.source()));
  }

  public void save(Definition definition, Path file) {
    saving.export(file, () -> Export.TWS.write(definition.puzzle()));
  }

  /** Stops the work on the design. */
  public void close() {
    background.drop(this);
    background.drop(count);
  }

  private Row add(Cut start) {
    Row row =
        new Row(
            new SimpleObjectProperty<>(start.kind()),
            new SimpleStringProperty(start.toString().substring(2)));
    cuts.add(row);
    row.kind().subscribe((before, after) -> update());
    row.distance().subscribe((before, after) -> update());
    return row;
  }

  private void update() {
    made.set(Optional.empty());
    background.drop(count);
    try {
      String text = new Description(solid.get(), cuts.stream().map(Row::cut).toList()).toString();
      written.set(text);
      if (cuts.isEmpty()) {
        throw new InputException("Add a cut to make a puzzle.");
      }
      for (Row row : cuts) {
        double reach = Shape.reach(solid.get(), row.kind().get());
        if (Math.abs(row.cut().distance()) >= reach - 1e-9) {
          throw new InputException(
              String.format(
                  Locale.ROOT,
                  "The cut at %s misses the solid, which ends at %.2f in that direction.",
                  row.distance().get().strip(),
                  reach));
        }
      }
      background.run(
          this,
          "",
          progress -> {
            Definition definition = Definition.parse(text, text);
            definition.drawing();
            return definition;
          },
          this::count,
          this::fail);
    } catch (InputException e) {
      background.drop(this);
      fail(e);
    }
  }

  private void fail(Throwable failure) {
    count.set(new Count(Optional.empty(), "No count"));
    orbits.set(
        failure instanceof InputException wrong ? wrong.problem() : Notice.describe(failure));
  }

  private void count(Definition definition) {
    made.set(Optional.of(definition));
    count.set(new Count(Optional.empty(), "Counting…"));
    background.run(
        count,
        "",
        progress -> GroupSummary.of(definition, Engine.of(definition)),
        summary -> {
          count.set(new Count(Optional.of(summary.puzzle().positions()), " positions"));
          orbits.set(
              summary.orbits().stream()
                      .limit(40)
                      .map(Explanation.Remark::text)
                      .collect(Collectors.joining("\n"))
                  + "\n\nThe group's order is "
                  + Numbers.brief(summary.puzzle().group().order())
                  + "."
                  + summary
                      .upToRotation()
                      .map(
                          count ->
                              "\nHowever it is held, it has "
                                  + Numbers.brief(count)
                                  + " positions.")
                      .orElse(""));
        },
        this::fail);
  }
}
