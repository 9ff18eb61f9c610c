package dev.skycell.internal.analysis;

import dev.skycell.internal.instance.Prepared;
import dev.skycell.internal.search.Backend;
import dev.skycell.internal.search.Goal;
import dev.skycell.internal.search.Method;
import dev.skycell.internal.search.SearchRun;
import dev.skycell.internal.search.Steering;
import dev.skycell.internal.search.Watcher;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Status;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a plan's search achieves if its drones need no base.
 *
 * @param proved whether nothing does better
 */
public record FreeChoice(double profit, int served, int drones, boolean proved) {

  /** A fleet is searched for only this closely, since it is only to compare with. */
  private static final double FLEET_GAP = 0.01;

  /** The search may take as long as the plan's own did, or this long. */
  private static final double LEAST_SECONDS = 2;

  /** Searches again without the bases, if there are any and the position was not given. */
  static Optional<FreeChoice> of(
      Prepared prepared, Goal goal, FleetPlan plan, KnapsackSolver solver, Deadline deadline) {
    Optional<Method> method =
        Stream.of(Method.values())
            .filter(each -> each.label().equals(plan.run().search()))
            .findFirst();
    if (prepared.scenario().flights().isEmpty() || method.isEmpty() || deadline.expired()) {
      return Optional.empty();
    }
    // One drone's search ends by itself, so its figure does not depend on the clock.
    Duration limit =
        goal.isFleet()
            ? Duration.ofMillis((long) (1000 * Math.max(LEAST_SECONDS, plan.run().seconds())))
            : Duration.ofDays(36_500);
    Steering steering = Steering.DEFAULT.withMethod(method.get()).withTimeLimit(limit);
    FleetPlan free =
        SearchRun.search(
            prepared.withoutFlights(),
            goal,
            goal.isFleet() ? steering.withGap(FLEET_GAP) : steering,
            new Backend("analysis", solver),
            Watcher.until(deadline));
    boolean proved =
        free.cover()
            .map(cover -> cover.isProved(free.served()))
            .orElse(free.status() == Status.OPTIMAL);
    return Optional.of(new FreeChoice(free.profit(), free.served(), free.drones().size(), proved));
  }
}
