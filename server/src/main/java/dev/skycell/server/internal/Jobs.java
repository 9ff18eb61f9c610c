package dev.skycell.server.internal;

import dev.skycell.planning.internal.Result;
import dev.skycell.sites.internal.project.Project;
import dev.skycell.sites.internal.text.FlatFolder;
import dev.skycell.sites.internal.text.Text;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.function.IOSupplier;

/** The jobs that wait, run or are kept, within limits. Safe for several threads. */
final class Jobs implements AutoCloseable {
  private final Setup setup;
  private final FlatFolder files;
  private final Workers workers;
  private final Slots slots;

  /** Each job that has not ended, with its task. */
  private final Map<Job, Runnable> underWay = new ConcurrentHashMap<>();

  /** The jobs that a client can ask for, from the one that was looked at longest ago. */
  private final Map<String, Job> listed = new LinkedHashMap<>(16, 0.75f, true);

  Jobs(Setup setup, FlatFolder files) {
    this.setup = setup;
    this.files = files;
    workers = new Workers(setup.limits().runningJobs(), setup.plugins());
    slots = new Slots(setup.limits().runningJobs() + setup.limits().queuedJobs(), "jobs");
  }

  /**
   * Reads a project's site on this thread, and queues its search.
   *
   * @param body is read only if there is room
   * @param kept whether it can be asked for by its id
   */
  Job start(IOSupplier<Project> body, boolean kept) throws IOException {
    slots.take();
    boolean queued = false;
    try {
      Project project = body.get();
      Job job =
          new Job(
              workers.withMemory(() -> setup.request(project, files), () -> false),
              new Drawings(project));
      Runnable task = () -> run(job, kept);
      underWay.put(job, task);
      if (kept) {
        synchronized (this) {
          listed.put(job.id(), job);
        }
      }
      workers.start(task);
      queued = true;
      return job;
    } finally {
      if (!queued) {
        slots.release();
      }
    }
  }

  /** Whatever a search throws ends only its own job. */
  private void run(Job job, boolean kept) {
    try {
      Result result = workers.withMemory(() -> job.search(kept), job::cancels);
      end(job, () -> job.succeed(result));
    } catch (Throwable thrown) {
      end(job, () -> job.fail(thrown));
      if (kept && Refusal.isOwnFault(thrown)) {
        setup.faults().accept(thrown);
      }
    }
  }

  /** Frees a job's slot before anyone hears that it has ended, and drops old jobs. */
  private synchronized void end(Job job, Runnable announce) {
    if (underWay.remove(job) != null) {
      slots.release();
    }
    announce.run();
    // Ending counts as being looked at.
    listed.computeIfPresent(job.id(), (id, same) -> same);
    List<Job> ended = listed.values().stream().filter(Job::hasEnded).toList();
    ended.stream()
        .limit(Math.max(0, ended.size() - setup.limits().keptJobs()))
        .forEach(old -> listed.remove(old.id()));
  }

  synchronized Job get(String id) {
    Job job = listed.get(id);
    if (job == null) {
      throw new Refusal(
          HttpStatus.NOT_FOUND,
          "there is no such job; only the last "
              + Text.count(setup.limits().keptJobs(), "result")
              + " are kept, so plan again");
    }
    return job;
  }

  void stop(Job job) {
    job.stop();
    Runnable task = underWay.get(job);
    if (task != null && workers.withdraw(task)) {
      end(
          job,
          () ->
              job.fail(new Refusal(HttpStatus.CONFLICT, "it was stopped before its search began")));
    }
  }

  synchronized void delete(Job job) {
    listed.remove(job.id());
    stop(job);
  }

  @Override
  public void close() {
    underWay.keySet().forEach(this::stop);
    workers.close();
  }
}
