package dev.skycell.cli;

import dev.skycell.internal.search.Goal;
import dev.skycell.internal.search.Watcher;
import dev.skycell.planning.internal.Request;
import dev.skycell.search.Progress;
import dev.skycell.sites.internal.text.Text;
import java.time.Duration;
import java.util.Locale;
import java.util.OptionalDouble;

/** Follows a search for the status line, and ends it on Ctrl-C. */
final class ProgressLine implements Watcher {
  private final long startNanos = System.nanoTime();
  private final Interruption interruption;
  private final boolean cover;
  private final String label;
  private volatile Progress latest = new Progress(0, OptionalDouble.empty(), 0, Duration.ZERO);

  ProgressLine(Request request, Interruption interruption) {
    this.interruption = interruption;
    cover = request.goal() instanceof Goal.Cover;
    label = request.site().priced() && !cover ? "profit " : "served ";
  }

  @Override
  public void progressed(double profit, OptionalDouble upperBound, long steps, Duration elapsed) {
    latest = new Progress(profit, upperBound, steps, elapsed);
  }

  @Override
  public boolean cancels() {
    return interruption.requested();
  }

  String text() {
    Progress now = latest;
    // A cover's bound is for whichever number of drones is being tried, so it is left out.
    String bound =
        cover || now.upperBound().isEmpty()
            ? ""
            : "  bound "
                + Text.digits(now.upperBound().getAsDouble(), 7)
                + "  gap "
                + Text.digits(100 * now.gap().orElseThrow(), 2)
                + "%";
    return label
        + Text.digits(now.profit(), 7)
        + bound
        + (cover || !bound.isEmpty() ? "  boxes " : "  positions ")
        + now.steps()
        + String.format(Locale.ROOT, "  %.1f s", (System.nanoTime() - startNanos) / 1e9);
  }
}
