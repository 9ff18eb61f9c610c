package dev.skycell.internal.global;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Examines rounds of nodes on several threads, the caller's among them. */
final class Crew implements AutoCloseable {
  /** Waking a parked thread takes longer than examining a node, so a short wait spins instead. */
  private static final long SPIN_NANOS = 300_000;

  private final Supplier<Examiner> factory;
  private final int threads;
  private final long spinNanos;
  private final Examiner own;
  private final Thread caller = Thread.currentThread();
  private final List<Thread> helpers = new ArrayList<>();
  private volatile @Nullable Round round;
  private volatile boolean closed;

  Crew(int threads, Supplier<Examiner> factory) {
    this.threads = threads;
    spinNanos = threads <= Runtime.getRuntime().availableProcessors() ? SPIN_NANOS : 0;
    this.factory = factory;
    own = factory.get();
  }

  /** Returns each node's verdict, in the nodes' order, whichever thread reached it. */
  List<Verdict> examine(List<Node> nodes, Incumbent incumbent) {
    Round current = new Round(nodes, incumbent);
    round = current;
    while (helpers.size() + 1 < Math.min(threads, nodes.size())) {
      Examiner examiner = factory.get();
      Thread helper = new Thread(() -> help(examiner), "skycell-search");
      helper.setDaemon(true);
      helpers.add(helper);
      helper.start();
    }
    helpers.forEach(LockSupport::unpark);
    current.work(own);
    await(current::isDone);
    return current.verdicts();
  }

  private void help(Examiner examiner) {
    while (!closed) {
      Round current = Objects.requireNonNull(round);
      current.work(examiner);
      if (current.isDone()) {
        LockSupport.unpark(caller);
      }
      await(() -> closed || round != current);
    }
  }

  private void await(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start < spinNanos) {
        Thread.onSpinWait();
      } else {
        LockSupport.park();
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    helpers.forEach(LockSupport::unpark);
  }

  /** Nodes that the threads take one at a time. */
  private static final class Round {
    private final List<Node> nodes;
    private final Incumbent incumbent;
    private final Verdict[] verdicts;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private volatile @Nullable Throwable failure;

    Round(List<Node> nodes, Incumbent incumbent) {
      this.nodes = nodes;
      this.incumbent = incumbent;
      verdicts = new Verdict[nodes.size()];
    }

    void work(Examiner examiner) {
      for (int i = next.getAndIncrement(); i < verdicts.length; i = next.getAndIncrement()) {
        try {
          if (failure == null) {
            verdicts[i] = examiner.examine(nodes.get(i), incumbent);
          }
        } catch (RuntimeException | Error e) {
          failure = e;
        } finally {
          finished.incrementAndGet();
        }
      }
    }

    boolean isDone() {
      return finished.get() == verdicts.length;
    }

    List<Verdict> verdicts() {
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      return List.of(verdicts);
    }
  }
}
