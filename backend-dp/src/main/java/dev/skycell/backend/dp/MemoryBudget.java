package dev.skycell.backend.dp;

import java.util.concurrent.atomic.AtomicLong;

/** The memory that the calls in progress may use between them. Safe for several threads. */
final class MemoryBudget {
  /** Half of the heap, and at most 2 GB, shared by every solver in the process. */
  static final MemoryBudget SHARED =
      new MemoryBudget(Math.min(2L << 30, Runtime.getRuntime().maxMemory() / 2));

  private final AtomicLong freeBytes;

  MemoryBudget(long bytes) {
    freeBytes = new AtomicLong(bytes);
  }

  /** Takes up to {@code bytes}, and returns how many it got. */
  long take(long bytes) {
    return Math.min(bytes, freeBytes.getAndUpdate(free -> Math.max(0, free - bytes)));
  }

  void giveBack(long bytes) {
    freeBytes.addAndGet(bytes);
  }
}
