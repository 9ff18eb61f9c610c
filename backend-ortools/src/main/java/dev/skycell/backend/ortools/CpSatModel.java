package dev.skycell.backend.ortools;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.KnapsackProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * A knapsack as a CP-SAT model: a Boolean for each option that fits, at most one true in a group,
 * and a row for each resource. It minimises minus the profit, so that the bound comes back as a
 * whole number.
 */
final class CpSatModel {
  private static final IntegerVariableProto BOOLEAN =
      IntegerVariableProto.newBuilder().addDomain(0).addDomain(1).build();

  private record Option(int group, int index) {}

  private final KnapsackProblem problem;
  private final List<Option> options = new ArrayList<>();
  private final CpModel model = new CpModel();

  CpSatModel(KnapsackProblem problem, OptionalLong cutoff) {
    this.problem = problem;
    CpModelProto.Builder proto = model.getBuilder();
    CpObjectiveProto.Builder objective = proto.getObjectiveBuilder();
    LinearConstraintProto.Builder first = LinearConstraintProto.newBuilder();
    LinearConstraintProto.Builder second = LinearConstraintProto.newBuilder();
    for (int g = 0; g < problem.groupCount(); g++) {
      BoolArgumentProto.Builder group = BoolArgumentProto.newBuilder();
      for (int k = 0; k < problem.optionCount(g); k++) {
        if (problem.profit(g, k) > 0
            && problem.weight1(g, k) <= problem.capacity1()
            && problem.weight2(g, k) <= problem.capacity2()) {
          int variable = options.size();
          options.add(new Option(g, k));
          proto.addVariables(BOOLEAN);
          group.addLiterals(variable);
          objective.addVars(variable).addCoeffs(-problem.profit(g, k));
          first.addVars(variable).addCoeffs(problem.weight1(g, k));
          second.addVars(variable).addCoeffs(problem.weight2(g, k));
        }
      }
      if (group.getLiteralsCount() > 1) {
        proto.addConstraintsBuilder().setAtMostOne(group);
      }
    }
    addRow(first, problem.capacity1());
    addRow(second, problem.capacity2());

    cutoff.ifPresent(profit -> objective.addDomain(-problem.profitBound()).addDomain(-profit - 1));
  }

  /** Divides the row by its gcd, which presolve would do if it were on. */
  private void addRow(LinearConstraintProto.Builder row, long capacity) {
    long gcd = row.getCoeffsList().stream().reduce(0L, ArithmeticUtils::gcd);
    if (gcd > 0) {
      for (int i = 0; i < row.getCoeffsCount(); i++) {
        row.setCoeffs(i, row.getCoeffs(i) / gcd);
      }
      row.addDomain(0).addDomain(Math.min(KnapsackProblem.MAX_TOTAL, capacity / gcd));
      model.getBuilder().addConstraintsBuilder().setLinear(row);
    }
  }

  CpModel model() {
    return model;
  }

  boolean isEmpty() {
    return options.isEmpty();
  }

  /** Returns the response's solution, or the empty choice if it has none. */
  Choice choice(CpSolverResponse response) {
    int[] picks = new int[problem.groupCount()];
    Arrays.fill(picks, Choice.NONE);
    for (int i = 0; i < response.getSolutionCount(); i++) {
      if (response.getSolution(i) == 1) {
        picks[options.get(i).group()] = options.get(i).index();
      }
    }
    return Choice.of(picks);
  }
}
