package dev.skycell.server.internal;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.internal.planfiles.PlanJson;
import dev.skycell.formats.internal.summary.PlanSummary;
import dev.skycell.formats.internal.summary.PlanView;
import dev.skycell.formats.site.Notice;
import dev.skycell.internal.search.Goal;
import dev.skycell.internal.search.Watcher;
import dev.skycell.plan.FleetPlan;
import dev.skycell.planning.internal.Planning;
import dev.skycell.planning.internal.Probe;
import dev.skycell.planning.internal.Request;
import dev.skycell.planning.internal.Result;
import dev.skycell.search.Progress;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One search, from the queue to its result. It follows that search, and any thread may look. */
final class Job implements Watcher {
  enum State {
    QUEUED,
    RUNNING,
    DONE,
    FAILED
  }

  private final String id = UUID.randomUUID().toString();
  private final Request request;
  private final Drawings drawings;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile boolean stopped;
  private volatile @Nullable Progress progress;

  private State state = State.QUEUED;
  private int version;
  private @Nullable Supplier<FleetPlan> best;
  private @Nullable Result result;
  private @Nullable Probe probe;
  private @Nullable Throwable failure;

  Job(Request request, Drawings drawings) {
    this.request = request;
    this.drawings = drawings;
  }

  String id() {
    return id;
  }

  Request request() {
    return request;
  }

  Drawings drawings() {
    return drawings;
  }

  /**
   * Runs the search.
   *
   * @param summarised whether to work out the summary too, so that nobody waits for it later
   */
  Result search(boolean summarised) {
    synchronized (this) {
      state = State.RUNNING;
    }
    Result found = Planning.solve(request, this);
    found.planNotices();
    if (summarised) {
      found.findings();
    }
    return found;
  }

  synchronized void succeed(Result found) {
    result = found;
    FleetPlan plan = found.plan();
    Progress last = progress;
    progress =
        new Progress(
            plan.cover().isPresent() ? plan.served() : plan.profit(),
            plan.upperBound(),
            last == null ? 0 : last.steps(),
            Duration.ofNanos((long) (1e9 * plan.run().seconds())));
    end(State.DONE);
  }

  synchronized void fail(Throwable thrown) {
    failure = thrown;
    end(State.FAILED);
  }

  private void end(State last) {
    state = last;
    best = null;
    version++;
    ended.countDown();
  }

  void stop() {
    stopped = true;
  }

  boolean hasEnded() {
    return ended.getCount() == 0;
  }

  /** Waits for the end, and returns why it failed, if it did. */
  Optional<Throwable> await() throws InterruptedException {
    ended.await();
    synchronized (this) {
      return Optional.ofNullable(failure);
    }
  }

  synchronized Result result() {
    if (result == null) {
      throw new Refusal(
          HttpStatus.CONFLICT,
          state == State.FAILED
              ? "the job failed, so it has no plan"
              : "the job is not done; wait for it, or stop it");
    }
    return result;
  }

  synchronized Probe probe() {
    if (probe == null) {
      probe = new Probe(result(), request.backends());
    }
    return probe;
  }

  @Override
  public void progressed(double profit, OptionalDouble upperBound, long steps, Duration elapsed) {
    progress = new Progress(profit, upperBound, steps, elapsed);
  }

  @Override
  public synchronized void improved(Supplier<FleetPlan> plan) {
    best = plan;
    version++;
  }

  @Override
  public boolean cancels() {
    return stopped;
  }

  /**
   * Describes it.
   *
   * @param known whether the client already has the plan of some version
   */
  Map<String, Object> toJson(IntPredicate known) {
    Map<String, Object> json;
    Optional<Supplier<FleetPlan>> soFar;
    Optional<Result> done;
    synchronized (this) {
      json =
          object(
              "id",
              id,
              "state",
              state.name().toLowerCase(Locale.ROOT),
              "stopped",
              stopped,
              "version",
              version);
      Optional.ofNullable(progress).ifPresent(now -> json.put("progress", toJson(now)));
      Optional.ofNullable(failure)
          .ifPresent(thrown -> json.put("error", Notices.toJson(Refusal.notice(thrown))));
      if (known.test(version)) {
        return json;
      }
      soFar = Optional.ofNullable(best);
      done = Optional.ofNullable(result);
    }
    // The search goes on meanwhile.
    json.put("notices", Notices.toJson(done.map(Job::notices).orElse(request.notices())));
    soFar.ifPresent(plan -> json.put("drawing", drawings.of(request, plan.get())));
    done.ifPresent(
        found -> {
          PlanView view = new PlanView(found, Notice.Wording.PLAIN);
          json.put("plan", plan(found));
          json.put(
              "summary",
              new PlanSummary(view, found.findings())
                  .lines().entrySet().stream()
                      .map(line -> object("label", line.getKey(), "text", line.getValue()))
                      .toList());
          json.put("drawing", drawings.of(view));
        });
    return json;
  }

  static Map<String, Object> plan(Result result) {
    return PlanJson.write(result.site(), result.plan(), result.goal().isFleet());
  }

  /** Returns a result's notices, after an error if it falls short of its share. */
  static List<Notice> notices(Result result) {
    Optional<String> shortfall =
        result.fallsShort()
            ? new PlanSummary(new PlanView(result, Notice.Wording.PLAIN), Optional.empty())
                .shortfall()
            : Optional.empty();
    return Stream.concat(shortfall.map(Notice::error).stream(), result.notices().stream()).toList();
  }

  private Map<String, Object> toJson(Progress now) {
    Map<String, Object> json =
        object(
            "profit",
            now.profit(),
            "steps",
            now.steps(),
            "seconds",
            now.elapsed().toMillis() / 1000.0);
    // A cover's bound is for whichever number of drones is being tried, so it is left out.
    if (!(request.goal() instanceof Goal.Cover)
        && now.upperBound().stream().anyMatch(Double::isFinite)) {
      json.putAll(object("bound", now.upperBound(), "gap", now.gap()));
    }
    return json;
  }
}
