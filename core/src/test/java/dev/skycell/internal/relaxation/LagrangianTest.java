package dev.skycell.internal.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.junit.jupiter.api.Test;

class LagrangianTest {
  @Test
  void reachesTheLinearRelaxationFromAnyStart() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int groups = 1 + random.nextInt(12);
      int range = trial % 2 == 0 ? 4 : 100;
      double[][] columns = new double[3][2 * groups];
      List<LinearConstraint> rows = new ArrayList<>();
      OptionTable table = new OptionTable(1);
      for (int i = 0; i < 2 * groups; i++) {
        for (double[] column : columns) {
          column[i] = random.nextInt(range);
        }
        table.add(i, columns[0][i], columns[1][i], columns[2][i]);
        if (i % 2 == 1) {
          table.endGroup();
          double[] atMostOne = new double[2 * groups];
          atMostOne[i - 1] = 1;
          atMostOne[i] = 1;
          rows.add(new LinearConstraint(atMostOne, Relationship.LEQ, 1));
        }
      }
      Capacities capacities =
          Capacities.fixed(
              random.nextInt(groups * range / 2 + 1), random.nextInt(groups * range / 2 + 1));
      rows.add(new LinearConstraint(columns[1], Relationship.LEQ, capacities.first()));
      rows.add(new LinearConstraint(columns[2], Relationship.LEQ, capacities.second()));
      double optimum =
          new SimplexSolver()
              .optimize(
                  new LinearObjectiveFunction(columns[0], 0),
                  new LinearConstraintSet(rows),
                  GoalType.MAXIMIZE,
                  new NonNegativeConstraint(true))
              .getValue();

      for (Multipliers start :
          List.of(Multipliers.NONE, new Multipliers(40, 0), new Multipliers(0.01, 3))) {
        assertThat(new Lagrangian().minimise(table, capacities, start, 0, 0))
            .as("trial %d", trial)
            .isCloseTo(optimum, within(1e-6));
      }
    }
  }
}
