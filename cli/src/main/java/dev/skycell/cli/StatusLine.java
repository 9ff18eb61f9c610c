package dev.skycell.cli;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A line on a terminal that is redrawn while work goes on. Piped, or for quick work, it shows
 * nothing.
 */
final class StatusLine implements AutoCloseable {
  private static final int FIRST_MILLIS = 1000;
  private static final int EVERY_MILLIS = 200;

  private final Context context;
  private final Supplier<String> text;
  private final @Nullable ScheduledExecutorService timer;
  private int width;
  private boolean closed;

  /** Starts a line whose text is asked for from another thread. */
  @SuppressWarnings("FutureReturnValueIgnored") // Closing the timer ends the task.
  StatusLine(Context context, Supplier<String> text) {
    this.context = context;
    this.text = text;
    timer = context.terminal() ? Executors.newSingleThreadScheduledExecutor() : null;
    if (timer != null) {
      timer.scheduleWithFixedDelay(this::draw, FIRST_MILLIS, EVERY_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  private synchronized void draw() {
    if (!closed) {
      String line = text.get();
      context.err().print("\r" + line + " ".repeat(Math.max(0, width - line.length())));
      context.err().flush();
      width = Math.max(width, line.length());
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (timer != null) {
      timer.shutdownNow();
    }
    if (width > 0) {
      // Two more for the ^C that the terminal may have echoed.
      context.err().print("\r" + " ".repeat(width + 2) + "\r");
      context.err().flush();
    }
  }
}
