package dev.skycell.cli;

import dev.skycell.formats.cli.ConsoleText;
import dev.skycell.search.Progress;
import java.util.Locale;

/** The words for a search's progress on the status line. */
enum ProgressText {
  PROFIT("profit "),
  SERVED("served "),
  /** Its bound is for whichever number of drones is being tried, so it is left out. */
  COVER("served ");

  private final String label;

  ProgressText(String label) {
    this.label = label;
  }

  String describe(Progress progress, double seconds) {
    String best = label + ConsoleText.digits(progress.profit(), 7);
    String time = String.format(Locale.ROOT, "  %.1f s", seconds);
    if (this == COVER) {
      return best + "  boxes " + progress.steps() + time;
    }
    if (progress.upperBound().isEmpty()) {
      return best + "  positions " + progress.steps() + time;
    }
    return best
        + "  bound "
        + ConsoleText.digits(progress.upperBound().getAsDouble(), 7)
        + "  gap "
        + ConsoleText.digits(100 * progress.gap().orElseThrow(), 2)
        + "%  boxes "
        + progress.steps()
        + time;
  }
}
