package dev.skycell.internal.crosscheck;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.allocation.Allocator;
import dev.skycell.internal.allocation.Problem;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.List;
import java.util.function.Consumer;

/** A scenario's knapsacks at random positions, whole, with no option ruled out beforehand. */
public final class SampledKnapsacks {
  private SampledKnapsacks() {}

  /** Draws allowed positions, and gives the visitor the knapsacks of each in turn. */
  public static void forEachPosition(
      Scenario scenario, int positions, long seed, Consumer<List<KnapsackProblem>> visitor) {
    Problem problem = new ScaledInstance(scenario).problem();
    for (Position position : new Airspace(scenario).sample(positions, seed)) {
      visitor.accept(Allocator.wholeKnapsacks(problem, position));
    }
  }
}
