package dev.skycell.core.cli;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.airspace.Obstructions;
import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.allocation.Allocator;
import dev.skycell.internal.allocation.Room;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * What a summary says beyond the plan itself.
 *
 * @param bottleneck what keeps the plan from earning more
 * @param upAgainst the zones' edges and ceilings beside the UAV, as in "the edge of …"
 * @param extraDigits how many more digits than usual its position needs, to earn the same when it
 *     is typed back in; at most {@link #ALL_DIGITS}
 */
public record PlanFindings(Bottleneck bottleneck, List<String> upAgainst, int extraDigits) {
  /** With this many more digits, a position is not rounded at all. */
  public static final int ALL_DIGITS = 9;

  /**
   * Looks around a feasible plan.
   *
   * @param rounded gives the position as it is read back, when printed with some extra digits
   */
  public static PlanFindings of(
      Scenario scenario,
      Plan plan,
      IntFunction<Position> rounded,
      KnapsackSolver solver,
      Deadline deadline) {
    ScaledInstance instance =
        new ScaledInstance(scenario).boundedBy(plan.upperBound().orElse(Double.POSITIVE_INFINITY));
    Allocation allocation = instance.toAllocation(plan);
    Room room = new Room(instance.links(), allocation.station(), allocation.tags());
    Airspace airspace = Airspace.of(scenario);
    // Nothing beats a proved optimum, and a search that was cut short has no time for more.
    boolean mayBeBeaten = plan.status() == Status.HEURISTIC || plan.status() == Status.WITHIN_GAP;
    int digits = 0;
    for (; digits < ALL_DIGITS; digits++) {
      Position at = rounded.apply(digits);
      if (at.equals(plan.uav())
          || (airspace.allows(at)
              && room.fitsAt(at)
              && !(mayBeBeaten
                  && new Allocator(solver)
                          .above(instance.problem(), at, allocation.profit(), deadline)
                      != null))) {
        break;
      }
    }
    return new PlanFindings(
        new UpgradeCheck(scenario, plan, Set.of(), instance.links(), allocation.station().band())
            .bottleneck(),
        Obstructions.beside(scenario, plan.uav()),
        digits);
  }
}
