package dev.skycell.internal.allocation;

import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best allocation at a position. Weights are rounded up and capacities down, so what it
 * returns is truly feasible. One instance serves one thread.
 */
public final class Allocator {
  private final Market market;
  private final Screen screen;
  private final OptionTable table = new OptionTable(256);
  private Multipliers multipliers = Multipliers.NONE;
  private boolean hitLimit;

  /** Creates an allocator whose solver calls all share one deadline. */
  public Allocator(Market market, KnapsackSolver solver, Deadline deadline) {
    this.market = market;
    screen = new Screen(solver, deadline);
  }

  /** Returns the best allocation at a position. */
  public Allocation best(Position position) {
    return Objects.requireNonNull(above(position, Screen.NO_CUTOFF));
  }

  /** Returns the best allocation at a position if it earns more than {@code cutoff}. */
  public @Nullable Allocation above(Position position, long cutoff) {
    return above(position, cutoff, market.towers(), market.everyone());
  }

  /** Does the same among some towers, listed by falling band, and some options. */
  public @Nullable Allocation above(
      Position position, long cutoff, List<Tower> towers, Shortlist shortlist) {
    Allocation best = null;
    for (Tower tower : contenders(position, towers)) {
      long capacity = capacity(tower, position);
      long toBeat = best == null ? cutoff : best.profit();
      Area below = new Area(position.x(), position.x(), position.y(), position.y());
      Shortlist nearby = market.thin(shortlist, below, capacity);
      if (toBeat >= 0 && quickBound(position, tower.band(), capacity, nearby) < toBeat + 1) {
        continue;
      }
      fill(position, tower, capacity, nearby);
      Selection selection =
          screen.solve(table, capacity, tower.band().planCapacity(), toBeat, multipliers);
      hitLimit |= !selection.proved();
      if (selection.found()) {
        multipliers = screen.multipliers();
        best = new Allocation(position, tower, selection.tags(), selection.profit());
      }
    }
    return best;
  }

  /**
   * Starts the next call from these multipliers, so that its answer owes nothing to earlier ones.
   */
  public void startFrom(Multipliers start) {
    multipliers = start;
  }

  /** Returns whether any solver call so far stopped without a proof. */
  public boolean hitLimit() {
    return hitLimit;
  }

  /**
   * Returns the whole knapsack, nothing pruned, of each station that could be best at a position.
   */
  public static List<KnapsackProblem> wholeProblems(Market market, Position position) {
    List<KnapsackProblem> problems = new ArrayList<>();
    for (Tower tower : contenders(position, market.towers())) {
      Band band = tower.band();
      long capacity = (long) tower.capacityBelow(tower.distanceTo(position));
      KnapsackProblem.Builder builder = KnapsackProblem.builder(capacity, band.planCapacity());
      for (int user = 0; user < market.scenario().users().size(); user++) {
        builder.group();
        double loss = market.loss(user, position);
        for (int tier = 0; tier < market.scenario().tiersMbps().size(); tier++) {
          double need = band.planNeed(tier, loss);
          if (need <= band.planCapacity()) {
            builder.option(market.profit(user, tier), market.planRate(tier), (long) need);
          }
        }
      }
      problems.add(builder.build());
    }
    return problems;
  }

  private static List<Tower> contenders(Position position, List<Tower> towers) {
    if (towers.size() == 1) {
      return towers;
    }
    double[] capacities = new double[towers.size()];
    Arrays.setAll(capacities, j -> towers.get(j).capacity(towers.get(j).distanceTo(position)));
    return IntStream.of(Tower.undominated(towers, capacities, capacities))
        .mapToObj(towers::get)
        .toList();
  }

  private long capacity(Tower tower, Position position) {
    long capacity = (long) tower.capacityBelow(tower.distanceTo(position));
    return capacity - capacity % market.planRateStep();
  }

  /**
   * Returns the Lagrangian at the prices of the last success. Most positions fail by it, and it
   * needs no loss for a user who is not worth the backhaul alone.
   */
  private double quickBound(Position position, Band band, long capacity, Shortlist shortlist) {
    double bound =
        multipliers.lambda() * (double) capacity + multipliers.mu() * (double) band.planCapacity();
    for (int i = 0; i < shortlist.size(); i++) {
      int user = shortlist.user(i);
      double loss = Double.NaN;
      double best = 0;
      for (int bits = shortlist.tiers(i); bits != 0; bits &= bits - 1) {
        int tier = Integer.numberOfTrailingZeros(bits);
        double reduced =
            (double) market.profit(user, tier)
                - multipliers.lambda() * (double) market.planRate(tier);
        if (reduced > best && multipliers.mu() > 0) {
          loss = Double.isNaN(loss) ? market.loss(user, position) : loss;
          reduced -= multipliers.mu() * band.planNeed(tier, loss);
        }
        best = reduced > best ? reduced : best;
      }
      bound += best;
    }
    return bound
        + OptionTable.roundingMargin((double) market.profitCeiling(), shortlist.size(), bound);
  }

  private void fill(Position position, Tower tower, long capacity, Shortlist shortlist) {
    Band band = tower.band();
    table.clear();
    for (int i = 0; i < shortlist.size(); i++) {
      int user = shortlist.user(i);
      double loss = market.loss(user, position);
      for (int bits = shortlist.tiers(i); bits != 0; bits &= bits - 1) {
        int tier = Integer.numberOfTrailingZeros(bits);
        double need = band.planNeed(tier, loss);
        if (need <= band.planCapacity() && market.planRate(tier) <= capacity) {
          table.add(
              Shortlist.tag(user, tier),
              (double) market.profit(user, tier),
              (double) market.planRate(tier),
              need);
        }
      }
      table.endGroup();
    }
  }
}
