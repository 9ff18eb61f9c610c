package dev.skycell.cli;

import dev.skycell.Skycell;
import dev.skycell.scenario.ScenarioGenerator;
import dev.skycell.search.SearchOptions;
import java.util.List;

/**
 * Solves a small made-up scenario on a spare core while the flags and files are read. The real
 * search then finds its classes loaded and its hot loops compiled, which is most of a short run.
 */
record WarmUp(Interruption interruption) implements Runnable {
  private static final int USERS = 40;

  /** Starts it. It stops once the real search arms the interruption. */
  static void start(Interruption interruption) {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(new WarmUp(interruption), "skycell-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    try {
      Skycell.planner()
          .solve(
              ScenarioGenerator.paper(USERS, List.of(2.0, 4.0, 8.0)).generate(1),
              SearchOptions.defaults()
                  .withThreads(1)
                  .withGap(0.0005)
                  .withCancellation(interruption::isArmed));
    } catch (RuntimeException | LinkageError | OutOfMemoryError ignored) {
      // Nothing depends on it, and the real run reports whatever is wrong.
    }
  }
}
