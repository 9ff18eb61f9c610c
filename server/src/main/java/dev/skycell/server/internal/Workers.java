package dev.skycell.server.internal;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;

/** Runs searches, a few at a time and in the order that they came. */
final class Workers implements AutoCloseable {
  private static final long CLOSING_SECONDS = 10;

  private final ThreadPoolExecutor pool;

  /** Shared by all the searches, but for one that needs the memory to itself. */
  private final ReadWriteLock memory = new ReentrantReadWriteLock(true);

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
   */
  <T> T withMemory(Supplier<T> work) {
    try {
      return holding(memory.readLock(), work);
    } catch (OutOfMemoryError e) {
      return holding(memory.writeLock(), work);
    }
  }

  private static <T> T holding(Lock lock, Supplier<T> work) {
    lock.lock();
    try {
      return work.get();
    } finally {
      lock.unlock();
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
