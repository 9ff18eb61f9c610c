package dev.skycell.server.internal;

import java.time.Duration;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Runs searches, a few at a time and in the order that they came. */
final class Workers implements AutoCloseable {
  private static final long CLOSING_SECONDS = 10;

  /** With the pause, this outlasts a search that has the usual time limit. */
  private static final int TRIES = 900;

  private static final Duration PAUSE = Duration.ofMillis(100);

  private final ThreadPoolExecutor pool;

  /** Shared by all the searches, but for one that needs the memory to itself. */
  private final ReadWriteLock memory = new ReentrantReadWriteLock();

  Workers(int count, ClassLoader plugins) {
    pool =
        new ThreadPoolExecutor(
            count,
            count,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> {
              Thread thread = new Thread(task, "skycell-job");
              thread.setDaemon(true);
              thread.setContextClassLoader(plugins);
              return thread;
            });
  }

  void start(Runnable task) {
    pool.execute(task);
  }

  /** Takes a task out of the queue, and returns whether it was still there. */
  boolean withdraw(Runnable task) {
    return pool.remove(task);
  }

  /**
   * Does some work. When memory runs out, Java fails whichever thread asks next, which need not be
   * the one that took it. So work that fails that way gets a second try, alone.
   *
   * @param cancelled ends the wait for that
   */
  <T> T withMemory(Supplier<T> work, BooleanSupplier cancelled) {
    try {
      memory.readLock().lock();
      return releasing(memory.readLock(), work);
    } catch (OutOfMemoryError e) {
      // Waiting in the lock's own queue would hold up all the work that comes later.
      for (int tries = 0; tries < TRIES && !cancelled.getAsBoolean(); tries++) {
        if (memory.writeLock().tryLock()) {
          return releasing(memory.writeLock(), work);
        }
        LockSupport.parkNanos(PAUSE.toNanos());
      }
      throw e;
    }
  }

  private static <T> T releasing(Lock held, Supplier<T> work) {
    try {
      return work.get();
    } finally {
      held.unlock();
    }
  }

  @Override
  public void close() {
    pool.shutdown();
    try {
      pool.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
