package dev.skycell.cli;

import java.time.Duration;
import java.util.List;

/**
 * Turns Ctrl-C into a request to stop, and holds the process open while the best plan is written.
 */
final class Interruption {
  private static final Duration GRACE = Duration.ofSeconds(30);

  /** Shells report a process that a signal ended with this status, plus the signal's number. */
  private static final int KILLED_BY_SIGNAL = 128;

  private volatile boolean armed;
  private volatile boolean requested;

  /** Returns one that leaves Ctrl-C alone, for commands that run inside another program. */
  static Interruption ignored() {
    Interruption interruption = new Interruption();
    interruption.armed = true;
    return interruption;
  }

  /**
   * Starts to catch Ctrl-C. Until now there was nothing to save, so it ended the process at once.
   */
  void arm() {
    if (!armed) {
      armed = true;
      for (String signal : List.of("INT", "TERM", "HUP")) {
        Signals.handle(signal, this::stopSoon);
      }
    }
  }

  /** The process normally ends by itself, once the plan is written. This is the last resort. */
  private void stopSoon(int signal) {
    requested = true;
    try {
      Thread.sleep(GRACE.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    System.exit(KILLED_BY_SIGNAL + signal);
  }

  boolean isArmed() {
    return armed;
  }

  boolean requested() {
    return requested;
  }
}
