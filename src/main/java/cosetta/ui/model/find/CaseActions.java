package cosetta.ui.model.find;

import cosetta.app.CaseBook;
import cosetta.app.CaseEntry;
import cosetta.method.CaseList;
import cosetta.method.NamedCase;
import cosetta.method.Rated;
import cosetta.puzzle.Position;
import cosetta.solve.Solution;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.solve.Practice;
import cosetta.ui.model.state.Model;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import javafx.collections.ObservableList;

/** What can be done with the cases on show: playing, starring and practising them. */
public final class CaseActions {
  private final Model model;
  private final Playback playback;
  private final StepChoice step;
  private final CaseSheet sheet;
  private final ObservableList<CaseEntry> cases;
  private final SplittableRandom random;

  public CaseActions(Playback playback, StepChoice step, CaseSheet sheet, SplittableRandom random) {
    this.playback = playback;
    this.step = step;
    this.sheet = sheet;
    this.random = random;
    model = sheet.model;
    cases = sheet.cases();
  }

  /** Sets a case up, and plays its algorithm if it has one. */
  public void play(int index) {
    CaseEntry entry = cases.get(index);
    Position start = entry.named().one().position();
    int asked = sheet.edition;
    step.putDown();
    model
        .edits()
        .add(
            () -> {
              if (asked == sheet.edition) {
                entry
                    .best()
                    .map(Rated::finding)
                    .ifPresentOrElse(
                        finding ->
                            playback.preview(
                                start,
                                new Solution(
                                    finding.turns(), finding.text(), finding.length(), List.of())),
                        () -> {
                          playback.endPreview();
                          model.jump("(case " + entry.named().title() + ")", start);
                        });
              }
            });
  }

  /** Stars one of a case's algorithms, or takes its star off. The choice is saved at once. */
  public void star(int index, Optional<Rated> chosen) {
    CaseBook book = sheet.listing().book();
    NamedCase one = cases.get(index).named();
    model
        .background()
        .writes()
        .add(
            () ->
                chosen.ifPresentOrElse(
                    star -> book.star(star.finding().text()), () -> book.unstar(one.number())),
            () ->
                IntStream.range(0, cases.size())
                    .filter(i -> cases.get(i).named().equals(one))
                    .forEach(i -> cases.set(i, cases.get(i).withStar(chosen))),
            model.background()::report);
  }

  /** Goes to a uniformly random position of the cases on show. */
  public void practise() {
    CaseList among = sheet.listing().picked();
    SplittableRandom split = random.split();
    int asked = sheet.edition;
    model
        .edits()
        .<Position>add(
            "Scrambling",
            () -> () -> among.random(split),
            position -> {
              if (asked == sheet.edition) {
                playback.endPreview();
                model.jump(Practice.SCRAMBLE, position);
              }
            },
            model.background()::report);
  }
}
