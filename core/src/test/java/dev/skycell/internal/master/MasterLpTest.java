package dev.skycell.internal.master;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.knapsack.Deadline;
import dev.skycell.testing.Scenarios;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.junit.jupiter.api.Test;

class MasterLpTest {

  private static final int USERS = 6;
  private static final MasterLp.Use ONE_DRONE = new MasterLp.Use(0, 1);

  private static MasterLp draw(int seed) {
    Random random = Scenarios.random(seed);
    int[] counts = random.ints(USERS, 1, seed % 3 == 0 ? 2 : 9).toArray();
    List<MasterLp.Facility> facilities = new ArrayList<>();
    for (int s = random.nextInt(seed % 5 == 0 ? 1 : 7); s >= 0; s--) {
      OptionTable table = new OptionTable(4);
      for (int user = 0; user < USERS; user++) {
        for (int tier = random.nextInt(3); tier > 0; tier--) {
          // Every other program is full of ties.
          double profit = 1000 * (seed % 2 == 0 ? tier : 0.1 + random.nextDouble());
          table.add(Shortlist.tag(user, tier), profit, 0.2 * tier, 0.6 * random.nextDouble());
        }
        table.endGroup(1 + random.nextInt(counts[user]));
      }
      facilities.add(
          new MasterLp.Facility(
              table,
              s % 2 == 0
                  ? List.of(ONE_DRONE)
                  : List.of(ONE_DRONE, new MasterLp.Use(1, 0.2 + random.nextDouble()))));
    }
    return new MasterLp(counts, facilities, new double[] {1 + random.nextInt(3), 1});
  }

  private static double bySimplex(MasterLp lp) {
    int count = lp.facilities().stream().mapToInt(f -> f.options().optionCount() + 1).sum();
    double[] profits = new double[count];
    double[][] users = new double[USERS][count];
    double[][] limits = new double[2][count];
    List<double[]> withinWeight = new ArrayList<>();
    int next = 0;
    for (MasterLp.Facility facility : lp.facilities()) {
      OptionTable table = facility.options();
      double[][] rows = new double[2 + USERS][count];
      for (double[] row : rows) {
        row[next] = -1;
        withinWeight.add(row);
      }
      for (MasterLp.Use use : facility.uses()) {
        limits[use.limit()][next] = use.amount();
      }
      next++;
      for (int i = 0, g = 0; i < table.optionCount(); i++, next++) {
        g += i == table.start(g + 1) ? 1 : 0;
        int user = Shortlist.placeOf(table.tag(i));
        profits[next] = table.profit(i);
        rows[0][next] = table.first(i);
        rows[1][next] = table.second(i);
        rows[2 + user][next] = 1.0 / table.copies(g);
        users[user][next] = 1.0 / lp.counts()[user];
      }
    }
    List<LinearConstraint> all = new ArrayList<>();
    withinWeight.forEach(row -> all.add(new LinearConstraint(row, Relationship.LEQ, 0)));
    Stream.of(users).forEach(row -> all.add(new LinearConstraint(row, Relationship.LEQ, 1)));
    IntStream.of(0, 1)
        .forEach(k -> all.add(new LinearConstraint(limits[k], Relationship.LEQ, lp.limits()[k])));
    return new SimplexSolver()
        .optimize(
            new LinearObjectiveFunction(profits, 0),
            new LinearConstraintSet(all),
            GoalType.MAXIMIZE,
            new NonNegativeConstraint(true),
            PivotSelectionRule.BLAND)
        .getValue();
  }

  /** Returns the Lagrangian at a solution's charges and multipliers. */
  private static double dualValue(MasterLp lp, MasterLp.Solution solution) {
    double best = 0;
    for (int s = 0; s < lp.facilities().size(); s++) {
      MasterLp.Facility facility = lp.facilities().get(s);
      OptionTable table = facility.options();
      Multipliers at = solution.multipliers().get(s);
      double value = at.lambda() + at.mu();
      for (int g = 0; g < table.groupCount(); g++) {
        double charge = solution.charges()[Shortlist.placeOf(table.tag(table.start(g)))];
        value +=
            table.copies(g)
                * Math.max(0, table.bestReducedProfit(g, at.lambda(), at.mu()) - charge);
      }
      double second = facility.uses().size() > 1 ? facility.uses().get(1).amount() : 0;
      best = Math.max(best, value - second * solution.prices()[1]);
    }
    return IntStream.range(0, USERS).mapToDouble(i -> lp.counts()[i] * solution.charges()[i]).sum()
        + solution.prices()[1]
        + lp.limits()[0] * best;
  }

  @Test
  void bothSidesMeetTheSimplexMethod() {
    for (int seed = 0; seed < 100; seed++) {
      MasterLp lp = draw(seed);
      MasterLp.Solution solution = lp.solve(1e-7, Deadline.NEVER);
      double optimum = bySimplex(lp);
      assertThat(solution.value()).as("seed %d", seed).isCloseTo(optimum, within(0.01));
      assertThat(dualValue(lp, solution)).as("seed %d", seed).isCloseTo(optimum, within(0.01));
    }
  }
}
