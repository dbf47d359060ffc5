package cosetta.ui.model.find;

import cosetta.group.Progress;
import cosetta.notation.Numbers;
import cosetta.search.CaseSolver;
import java.util.List;

/**
 * Hears the solving of some of a sheet's cases, and tells it as the progress of the whole sheet.
 */
final class BatchListener implements CaseSolver.Listener {
  private final Progress progress;
  private final List<Integer> places;
  private final int total;
  private volatile int current;

  /** The batch's cases are at {@code places} among the sheet's {@code total}. */
  BatchListener(Progress progress, List<Integer> places, int total) {
    this.progress = progress;
    this.places = places;
    this.total = total;
  }

  @Override
  public void starting(int index) {
    current = index;
    report("Searching", -1);
  }

  @Override
  public void report(String doing, double fraction) {
    progress.report(
        "Case "
            + Numbers.grouped(places.get(current) + 1L)
            + " of "
            + Numbers.grouped(total)
            + " · "
            + doing,
        (double) (total - places.size() + current) / total);
  }

  @Override
  public void searching(int depth, double fraction, long positionsPerSecond) {
    report(SearchReport.progress(depth, 0), fraction);
  }
}
