package dev.skycell.backend.ojalgo;

import dev.skycell.backend.ojalgo.Formulation.Duals;
import dev.skycell.backend.ojalgo.Subproblem.Option;
import dev.skycell.knapsack.SolverException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The bound that weak duality gives a subproblem. It is true for any duals that are not negative,
 * so it holds however badly the simplex method did.
 */
final class DualBound {
  private final Subproblem problem;
  private final Duals duals;

  /** Bounds the open groups' profit, rounding error included. */
  private final double value;

  DualBound(Subproblem problem, Duals duals) {
    this.problem = problem;
    this.duals = duals;
    double sum =
        duals.first() * (double) problem.firstRoom()
            + duals.second() * (double) problem.secondRoom();
    for (List<Option> group : problem.groups()) {
      sum += groupDual(group);
    }
    value =
        sum
            + 1e-15
                * ((problem.groups().size() + 8) * sum
                    + 8.0 * (double) (problem.profitBound() - problem.profit()));
    if (!Double.isFinite(value)) {
      throw new SolverException("ojalgo's duals give a bound that is not a finite number");
    }
  }

  private double margin(Option option) {
    return (double) option.profit()
        - duals.first() * (double) option.first()
        - duals.second() * (double) option.second();
  }

  private double groupDual(List<Option> group) {
    double dual = 0;
    for (Option option : group) {
      dual = Math.max(dual, margin(option));
    }
    return dual;
  }

  /** Returns a profit that no completion exceeds. */
  long profitBound() {
    return problem.profit() + Math.min((long) value, problem.profitBound() - problem.profit());
  }

  /** Fixes, by reduced cost, the variables on which all completions above {@code best} agree. */
  Subproblem fixed(long best) {
    double room = value - (double) (best + 1 - problem.profit());
    Set<Option> ruledOut = new HashSet<>();
    List<Option> forced = new ArrayList<>();
    for (List<Option> group : problem.groups()) {
      double floor = groupDual(group) - room;
      List<Option> left = new ArrayList<>();
      group.forEach(option -> (margin(option) < floor ? ruledOut : left).add(option));
      if (floor > 0 && left.size() == 1) {
        forced.add(left.get(0));
      }
    }
    return problem.keeping(option -> !ruledOut.contains(option)).taking(forced);
  }
}
