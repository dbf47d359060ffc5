package cosetta.ui.model.lab;

import cosetta.group.Permutation;
import cosetta.group.PermutationGroup;
import cosetta.lab.SchreierTree;
import cosetta.notation.Numbers;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Schreier's lemma: a row for each representative and generator, and what they strip down to. */
public final class StabiliserModel {
  private static final int MOST_ROWS = 2000;

  private final Workbench bench;
  private final StringProperty point = new SimpleStringProperty("1");
  private final StringProperty note = new SimpleStringProperty("");
  private final StringProperty left = new SimpleStringProperty("");
  private final ObservableList<List<String>> table = FXCollections.observableArrayList();

  private record Working(
      List<SchreierTree.Branch> branches,
      List<List<String>> rows,
      List<Permutation> kept,
      BigInteger order) {}

  public StabiliserModel(Workbench bench) {
    this.bench = bench;
    bench.watch(point);
  }

  public StringProperty point() {
    return point;
  }

  public ObservableValue<String> note() {
    return note;
  }

  public ObservableValue<String> left() {
    return left;
  }

  public ObservableList<List<String>> table() {
    return table;
  }

  public void update() {
    String text = point.get();
    bench.work(
        (subject, progress) -> {
          SchreierTree tree =
              new SchreierTree(subject.degree(), subject.generators(), subject.point(text));
          List<Permutation> kept = tree.stabiliser();
          return new Working(
              tree.branches(),
              rows(subject, tree),
              kept,
              PermutationGroup.generatedBy(subject.degree(), kept).order());
        },
        (subject, working) -> {
          int count = subject.generators().size();
          table.setAll(working.rows());
          int all = count * working.branches().size();
          bench.explain(table, row -> Workbench.orbit(working.branches(), row / count));
          bench.restOn(Workbench.orbit(working.branches(), 0));
          note.set(
              "Each row goes out to a point, makes one more move, and comes home from the point"
                  + " that this reaches."
                  + (all > MOST_ROWS
                      ? " The first " + MOST_ROWS + " of " + all + " are shown."
                      : ""));
          String list =
              working.kept().stream().map(Permutation::toString).collect(Collectors.joining(", "));
          left.set(
              "These "
                  + all
                  + " strip down to "
                  + working.kept().size()
                  + (list.isEmpty() || list.length() > 200 ? "" : ": " + list)
                  + ". The stabiliser has order "
                  + Numbers.brief(working.order())
                  + ".");
        });
  }

  private static List<List<String>> rows(GroupInUse subject, SchreierTree tree) {
    Map<Integer, String> words = new HashMap<>();
    tree.branches().forEach(branch -> words.put(branch.point(), subject.word(branch.word())));
    int count = subject.generators().size();
    return IntStream.range(0, (int) Math.min(MOST_ROWS, (long) count * tree.branches().size()))
        .mapToObj(
            row -> {
              SchreierTree.Branch branch = tree.branches().get(row / count);
              Permutation generator = subject.generators().get(row % count);
              int reached = generator.image(branch.point());
              return List.of(
                  (branch.point() + 1) + ": " + words.get(branch.point()),
                  subject.name(row % count),
                  (reached + 1) + ": " + words.get(reached),
                  // Without spaces a long product could be broken only in the middle of a number.
                  tree.schreierGenerator(branch, generator).toString().replace(")(", ") ("));
            })
        .toList();
  }
}
