package cosetta.ui.model;

import cosetta.puzzle.Lazy;
import cosetta.solve.TableCache;
import cosetta.store.RecentWorkspaces;
import cosetta.store.Settings;
import cosetta.ui.model.edit.Disassembly;
import cosetta.ui.model.edit.Entering;
import cosetta.ui.model.edit.Fusing;
import cosetta.ui.model.edit.Masking;
import cosetta.ui.model.edit.Painter;
import cosetta.ui.model.files.Autosaving;
import cosetta.ui.model.files.Opening;
import cosetta.ui.model.files.Pasting;
import cosetta.ui.model.files.Reloading;
import cosetta.ui.model.files.Remembering;
import cosetta.ui.model.files.Saving;
import cosetta.ui.model.find.CaseActions;
import cosetta.ui.model.find.CaseSheet;
import cosetta.ui.model.find.FindChoices;
import cosetta.ui.model.find.Searching;
import cosetta.ui.model.find.StepChoice;
import cosetta.ui.model.find.StepGoal;
import cosetta.ui.model.find.ToolkitModel;
import cosetta.ui.model.group.GroupSummary;
import cosetta.ui.model.solve.LastScramble;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.solve.Practice;
import cosetta.ui.model.solve.Solving;
import cosetta.ui.model.solve.Stepping;
import cosetta.ui.model.solve.Walkthrough;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.Opened;
import cosetta.ui.model.state.Place;
import cosetta.ui.model.state.PointerTool;
import cosetta.ui.model.state.Preferences;
import cosetta.ui.task.Background;
import cosetta.ui.task.Notice;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** All the view models of one window, wired together. */
public final class ViewModels {
  private final Model model;
  private final Preferences preferences;
  private final Playback playback;
  private final Solving solving;
  private final Stepping stepping;
  private final Practice practice;
  private final Disassembly disassembly;
  private final Painter painter;
  private final Entering entering;
  private final Lazy<LastScramble> lastScramble;
  private final Fusing fusing;
  private final Masking masking;
  private final Searching searching;
  private final StepChoice step;
  private final CaseSheet sheet;
  private final CaseActions caseActions;
  private final ToolkitModel toolkit;
  private final Autosaving autosaving;
  private final Opening opening;
  private final Pasting pasting;
  private final Saving saving;
  private final ObservableValue<Optional<GroupSummary>> summary;
  private final Highlighting highlighting;
  private final ObjectProperty<PointerTool> tool = new SimpleObjectProperty<>(PointerTool.TURN);
  private final StringProperty uncounted = new SimpleStringProperty("");

  public ViewModels(
      Background background,
      Opened first,
      Settings settings,
      TableCache cache,
      SplittableRandom random) {
    model = new Model(background, first, cache, random);
    preferences = new Preferences(settings, background);
    playback = new Playback(model);
    summary = GroupSummary.following(model, uncounted);
    stepping = new Stepping(model, playback, settings.folder());
    practice = new Practice(model, playback, stepping, random);
    solving = new Solving(model, playback, stepping);
    lastScramble = new Lazy<>(() -> new LastScramble(model, playback, solving));
    model.opened().subscribe((before, after) -> tool.set(PointerTool.TURN));
    disassembly = new Disassembly(model, tool);
    painter = new Painter(model, tool);
    entering = new Entering(model, painter, preferences);
    masking = new Masking(model, tool);
    searching =
        new Searching(model, playback, new FindChoices(model), new StepGoal(model, stepping));
    step = new StepChoice(model, tool, searching.options(), stepping::engine);
    sheet = new CaseSheet(model, step, searching.options());
    caseActions = new CaseActions(playback, step, sheet, random);
    autosaving =
        new Autosaving(
            model,
            playback,
            painter,
            new Remembering(model, solving, stepping, searching.options(), step, sheet),
            new RecentWorkspaces(settings.folder()));
    opening = new Opening(model, autosaving, preferences.recent(), searching.options());
    pasting = new Pasting(model, opening, stepping, preferences.place());
    saving = new Saving(background, autosaving);
    fusing = new Fusing(model, tool);
    highlighting = new Highlighting(model, playback, disassembly, painter, entering, step, fusing);
    toolkit = new ToolkitModel(model, playback, highlighting.traced());
    followPlace();
  }

  private void followPlace() {
    for (ObservableValue<?> input :
        List.of(place(), tool, playback.walkthrough(), solving.bySteps())) {
      input.subscribe(
          now ->
              playback
                  .inSight()
                  .set(tool.get() != PointerTool.PAINT && listsSolution(place().get())));
    }
    tool.subscribe((before, after) -> background().moveOn());
    place()
        .subscribe(
            (before, after) -> {
              playback.pause();
              tool.set(PointerTool.TURN);
              highlighting.clear();
              background().moveOn();
            });
  }

  /** Solve lists a method's steps only where they are what it was asked for. */
  private boolean listsSolution(Place place) {
    Optional<Walkthrough> steps = playback.walkthrough().getValue();
    return place == Place.LEARN
        ? steps.isPresent()
        : place == Place.SOLVE
            && steps.map(walk -> solving.bySteps().get() && walk.isSolve()).orElse(true);
  }

  /** Returns the place that is open. */
  public ObjectProperty<Place> place() {
    return preferences.place();
  }

  /** Puts the tool down, opens Solve and solves, unless a painting is unfinished. */
  public void solve() {
    model
        .edits()
        .add(
            () -> {
              if (painter.isUnderWay().getValue()) {
                background()
                    .tell(
                        Notice.info(
                            "The painting is not finished, so there is nothing to solve yet."));
              } else {
                tool.set(PointerTool.TURN);
                place().set(Place.SOLVE);
                solving.solve();
              }
            });
  }

  /** Scrambles the whole puzzle, or the step in practice where that is in sight. */
  public void scramble() {
    if (place().get() == Place.LEARN) {
      practice.scramble();
    } else {
      model.scramble();
    }
  }

  public LastScramble lastScramble() {
    return lastScramble.get();
  }

  public Entering entering() {
    return entering;
  }

  public Model model() {
    return model;
  }

  public Background background() {
    return model.background();
  }

  public Preferences preferences() {
    return preferences;
  }

  public Playback playback() {
    return playback;
  }

  public Solving solving() {
    return solving;
  }

  public Stepping stepping() {
    return stepping;
  }

  public Practice practice() {
    return practice;
  }

  public Disassembly disassembly() {
    return disassembly;
  }

  /** Returns the tool in hand. */
  public ObjectProperty<PointerTool> tool() {
    return tool;
  }

  public Highlighting highlighting() {
    return highlighting;
  }

  public Fusing fusing() {
    return fusing;
  }

  public Masking masking() {
    return masking;
  }

  public Searching searching() {
    return searching;
  }

  public StepChoice step() {
    return step;
  }

  public CaseSheet sheet() {
    return sheet;
  }

  public CaseActions caseActions() {
    return caseActions;
  }

  public ToolkitModel toolkit() {
    return toolkit;
  }

  public Painter painter() {
    return painter;
  }

  public Autosaving autosaving() {
    return autosaving;
  }

  public Opening opening() {
    return opening;
  }

  public Pasting pasting() {
    return pasting;
  }

  public Saving saving() {
    return saving;
  }

  public Reloading reloading() {
    return opening.reloading();
  }

  public ObservableValue<Optional<GroupSummary>> summary() {
    return summary;
  }

  /** Returns why there is no summary, or "". */
  public ObservableValue<String> uncounted() {
    return uncounted;
  }

  /** Does what the tool in hand does to one piece, given by the slots where it now is. */
  public void pick(List<Integer> slots, boolean backwards) {
    if (tool.get() == PointerTool.MASK) {
      masking.pick(slots, backwards);
    } else if (tool.get() == PointerTool.PAINT) {
      painter.paint(slots.get(0), backwards);
    } else if (tool.get() == PointerTool.FUSE) {
      fusing.pick(slots, backwards);
    } else if (tool.get() == PointerTool.STEP) {
      step.pick(slots, backwards);
    } else {
      disassembly.pick(slots.get(0), backwards);
    }
  }
}
