package dev.skycell.knapsack;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * When to stop: at a time, on cancellation, or never. Immutable, and safe to poll from any thread.
 */
public final class Deadline {
  /** Never expires. */
  public static final Deadline NEVER = new Deadline(0, Long.MAX_VALUE, () -> false);

  private static final Duration LONGEST = Duration.ofDays(36_500);

  private final long startNanos;
  private final long lengthNanos;
  private final BooleanSupplier cancelled;

  private Deadline(long startNanos, long lengthNanos, BooleanSupplier cancelled) {
    this.startNanos = startNanos;
    this.lengthNanos = lengthNanos;
    this.cancelled = cancelled;
  }

  /** Returns a deadline that expires {@code duration} from now. A century or more is never. */
  public static Deadline after(Duration duration) {
    if (duration.compareTo(LONGEST) >= 0) {
      return NEVER;
    }
    long nanos = duration.isNegative() ? 0 : duration.toNanos();
    return new Deadline(System.nanoTime(), nanos, NEVER.cancelled);
  }

  /** Returns a deadline that also expires once {@code cancellation} returns true. */
  public Deadline orWhen(BooleanSupplier cancellation) {
    return new Deadline(
        startNanos, lengthNanos, () -> cancelled.getAsBoolean() || cancellation.getAsBoolean());
  }

  /** Returns whether the time is up or the work was cancelled. Poll it every few milliseconds. */
  public boolean expired() {
    return cancelled.getAsBoolean()
        || (lengthNanos != Long.MAX_VALUE && System.nanoTime() - startNanos >= lengthNanos);
  }

  /** Returns the time left, or empty if there is no time limit. Cancellation may come sooner. */
  public Optional<Duration> remaining() {
    if (lengthNanos == Long.MAX_VALUE) {
      return Optional.empty();
    }
    return Optional.of(
        Duration.ofNanos(Math.max(0, lengthNanos - (System.nanoTime() - startNanos))));
  }
}
