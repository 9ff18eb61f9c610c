package dev.skycell.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on several threads, each with a worker of its own. The thread that waits for a result
 * runs tasks meanwhile, so a pool of one starts no thread. One caller at a time may use it.
 *
 * @param <W> what each thread keeps to itself
 */
public final class WorkerPool<W> implements AutoCloseable {
  /** Waking a parked thread takes longer than most tasks, so a short wait spins instead. */
  private static final long SPIN_NANOS = 300_000;

  private final Supplier<W> factory;
  private final int threads;
  private final long spinNanos;
  private final W own;
  private final Queue<Task<?>> waiting = new ConcurrentLinkedQueue<>();
  private final Queue<Thread> parked = new ConcurrentLinkedQueue<>();
  private final List<Thread> helpers = new ArrayList<>();
  private volatile boolean closed;

  /** Creates a pool of up to this many threads, the caller's among them. */
  public WorkerPool(int threads, Supplier<W> factory) {
    this.threads = threads;
    this.factory = factory;
    spinNanos = threads <= Runtime.getRuntime().availableProcessors() ? SPIN_NANOS : 0;
    own = factory.get();
  }

  /** Queues a job. Jobs start in the order that they came. */
  public <R> Task<R> submit(Function<W, R> job) {
    boolean backlog = !waiting.isEmpty();
    Task<R> task = new Task<>(job);
    waiting.add(task);
    Thread sleeper = parked.poll();
    if (sleeper != null) {
      LockSupport.unpark(sleeper);
    } else if (backlog && helpers.size() + 1 < threads) {
      Thread helper = new Thread(this::help, "skycell-search");
      helper.setDaemon(true);
      helpers.add(helper);
      helper.start();
    }
    return task;
  }

  private void help() {
    W worker = factory.get();
    Thread self = Thread.currentThread();
    for (long idleSince = System.nanoTime(); !closed; ) {
      Task<?> task = waiting.poll();
      if (task != null) {
        task.run(worker);
        idleSince = System.nanoTime();
      } else if (System.nanoTime() - idleSince < spinNanos) {
        Thread.onSpinWait();
      } else {
        // List the thread before checking the queue, so that any later job wakes it.
        parked.add(self);
        if (waiting.isEmpty() && !closed) {
          LockSupport.park();
        }
        parked.remove(self);
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    helpers.forEach(LockSupport::unpark);
  }

  public final class Task<R> {
    private final Function<W, R> job;
    private @Nullable R result;
    private @Nullable Throwable failure;
    private volatile boolean done;
    private volatile @Nullable Thread waiter;

    private Task(Function<W, R> job) {
      this.job = job;
    }

    private void run(W worker) {
      try {
        result = job.apply(worker);
      } catch (RuntimeException | Error e) {
        failure = e;
      }
      done = true;
      LockSupport.unpark(waiter);
    }

    /** Returns the job's result, or throws what it threw. */
    public R join() {
      for (Task<?> next; !done && (next = waiting.poll()) != null; ) {
        next.run(own);
      }
      await();
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      return Objects.requireNonNull(result);
    }

    /** Takes the job back, or waits for it if it has started. Its result is dropped. */
    public void withdraw() {
      if (!waiting.remove(this)) {
        await();
      }
    }

    private void await() {
      for (long start = done ? 0 : System.nanoTime(); !done; ) {
        if (System.nanoTime() - start < spinNanos) {
          Thread.onSpinWait();
        } else if (waiter == null) {
          waiter = Thread.currentThread();
        } else {
          LockSupport.park();
        }
      }
    }
  }
}
