package dev.skycell.cli;

import dev.skycell.formats.site.Site;
import dev.skycell.knapsack.Deadline;
import dev.skycell.search.Progress;
import dev.skycell.search.SearchOptions;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/** What {@code solve} does alike for one drone and for a fleet: watching, stopping and checking. */
record SolveRun(
    Context context, Transcript transcript, Site site, SearchOptions options, Backends backends) {
  private static final Duration CHARTS_TIME_AFTER_CTRL_C = Duration.ofSeconds(1);

  /** Runs a search that shows its progress and stops on Ctrl-C, and returns its verified plan. */
  <P> P search(
      ProgressText text, Function<SearchOptions, P> search, Function<P, List<String>> verifier) {
    P plan = watch(text, search);
    List<String> violations = verifier.apply(plan);
    if (!violations.isEmpty()) {
      throw new IllegalStateException("the plan fails its own check: " + violations.get(0));
    }
    backends.comparison().ifPresent(transcript::note);
    return plan;
  }

  @SuppressWarnings("try") // The status line works by being open.
  private <P> P watch(ProgressText text, Function<SearchOptions, P> search) {
    AtomicReference<Progress> latest =
        new AtomicReference<>(new Progress(0, OptionalDouble.empty(), 0, Duration.ZERO));
    long start = System.nanoTime();
    context.interruption().arm();
    try (StatusLine line =
        new StatusLine(
            context,
            () ->
                text.describe(
                    Objects.requireNonNull(latest.get()), (System.nanoTime() - start) / 1e9))) {
      return search.apply(
          options.withListener(latest::set).withCancellation(context.interruption()::requested));
    }
  }

  /** Warns that the search did not finish. */
  void warnOfLimit() {
    transcript.note(
        "warning: the search "
            + (context.interruption().requested()
                ? "was interrupted"
                : "met a limit of time, memory or rounding")
            + ", so this is the best plan found and a better one may exist");
  }

  /** Starts the clock for work that follows the search. */
  Deadline afterSearch() {
    return context.interruption().requested()
        ? Deadline.after(CHARTS_TIME_AFTER_CTRL_C)
        : Deadline.after(context.chartsTime()).orWhen(context.interruption()::requested);
  }
}
