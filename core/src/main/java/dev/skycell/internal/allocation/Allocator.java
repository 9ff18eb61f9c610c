package dev.skycell.internal.allocation;

import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.links.Band;
import dev.skycell.internal.links.Links;
import dev.skycell.internal.links.Tiers;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.objective.Shortlist;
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
import org.jspecify.annotations.Nullable;

/**
 * Finds the best allocation at a position. Weights are rounded up and capacities down, so what it
 * returns is truly feasible. One instance serves one thread.
 */
public final class Allocator {
  private final Presolver presolver;
  private final Presolver.Goal goal;
  private final OptionTable table = new OptionTable(256);
  private Multipliers multipliers = Multipliers.NONE;
  private boolean hitLimit;

  public Allocator(KnapsackSolver solver) {
    this(solver, Presolver.Goal.BEST);
  }

  /** Creates one that may settle for less than the best allocation, as the goal says. */
  public Allocator(KnapsackSolver solver, Presolver.Goal goal) {
    this.goal = goal;
    presolver = new Presolver(solver);
  }

  /** Returns the best allocation at a position. */
  public Allocation best(Problem problem, Position position, Deadline deadline) {
    return Objects.requireNonNull(above(problem, position, Presolver.NO_CUTOFF, deadline));
  }

  /** Returns the best allocation at a position if it earns more than {@code cutoff}. */
  public @Nullable Allocation above(
      Problem problem, Position position, long cutoff, Deadline deadline) {
    List<BackhaulLink> stations = problem.links().distinctStations();
    return above(problem, position, cutoff, stations, problem.everyone(), deadline);
  }

  /** Does the same among some stations, listed by falling band, and some options. */
  public @Nullable Allocation above(
      Problem problem,
      Position position,
      long cutoff,
      List<BackhaulLink> stations,
      Shortlist shortlist,
      Deadline deadline) {
    Allocation best = null;
    for (BackhaulLink station : contenders(position, stations)) {
      Band band = station.band();
      long capacity = problem.links().tiers().planTotalWithin(station.capacityBelow(position));
      long toBeat = best == null ? cutoff : best.profit();
      Area below = new Area(position.x(), position.x(), position.y(), position.y());
      Shortlist nearby = problem.thin(shortlist, below, capacity);
      if (toBeat >= 0
          && quickBound(problem, position, band, capacity, nearby) < (double) (toBeat + 1)) {
        continue;
      }
      fill(problem, position, band, capacity, nearby);
      Selection selection =
          presolver.solve(
              new Knapsack(table, capacity, band.planCapacity()),
              toBeat,
              multipliers,
              goal,
              deadline);
      hitLimit |= selection.hitLimit();
      if (selection.found()) {
        multipliers = presolver.multipliers();
        best = new Allocation(position, station, selection.tags(), selection.profit());
      }
    }
    return best;
  }

  /** Starts the next call from these multipliers, so that earlier calls cannot affect it. */
  public void startFrom(Multipliers start) {
    multipliers = start;
  }

  /** Returns whether any call of the backend so far stopped without a proof. */
  public boolean hitLimit() {
    return hitLimit;
  }

  /** Returns the unreduced knapsack of each station that could be best at a position. */
  public static List<KnapsackProblem> wholeKnapsacks(Problem problem, Position position) {
    Links links = problem.links();
    List<KnapsackProblem> knapsacks = new ArrayList<>();
    for (BackhaulLink station : contenders(position, links.distinctStations())) {
      Band band = station.band();
      KnapsackProblem.Builder builder =
          KnapsackProblem.builder((long) station.capacityBelow(position), band.planCapacity());
      for (int place = 0; place < links.placeCount(); place++) {
        double loss = links.loss(place, position);
        int count = problem.objective().count(place);
        for (int size : Bundles.sizes(count, links.tiers().count())) {
          builder.group();
          for (int tier = 0; tier < links.tiers().count(); tier++) {
            double need = size * band.planNeed(tier, loss);
            if (need <= (double) band.planCapacity()) {
              long profit = Math.max(0, problem.objective().profit(place, tier));
              builder.option(size * profit, size * links.tiers().planRate(tier), (long) need);
            }
          }
        }
      }
      knapsacks.add(builder.build());
    }
    return knapsacks;
  }

  private static List<BackhaulLink> contenders(Position position, List<BackhaulLink> stations) {
    if (stations.size() == 1) {
      return stations;
    }
    double[] capacities = new double[stations.size()];
    Arrays.setAll(capacities, j -> stations.get(j).capacity(position));
    List<BackhaulLink> contenders = new ArrayList<>();
    for (int j : BackhaulLink.undominated(stations, capacities, capacities)) {
      contenders.add(stations.get(j));
    }
    return contenders;
  }

  /**
   * Returns the Lagrangian bound at the last multipliers that found a plan. It rules out most
   * positions cheaply, as it computes no loss for a user whose price does not cover the backhaul.
   */
  private double quickBound(
      Problem problem, Position position, Band band, long capacity, Shortlist shortlist) {
    Links links = problem.links();
    Tiers tiers = links.tiers();
    Objective objective = problem.objective();
    double lambda = multipliers.lambda();
    double mu = multipliers.mu();
    long mostUsers = tiers.mostUsers(capacity);
    double bound = lambda * (double) capacity + mu * (double) band.planCapacity();
    for (int i = 0; i < shortlist.size(); i++) {
      int place = shortlist.place(i);
      double loss = Double.NaN;
      double best = 0;
      for (int bits = shortlist.tiers(i); bits != 0; bits &= bits - 1) {
        int tier = Integer.numberOfTrailingZeros(bits);
        double reduced =
            (double) objective.profit(place, tier) - lambda * (double) tiers.planRate(tier);
        if (reduced > best && mu > 0) {
          loss = Double.isNaN(loss) ? links.loss(place, position) : loss;
          reduced -= mu * band.planNeed(tier, loss);
        }
        best = reduced > best ? reduced : best;
      }
      bound += best * (double) Math.min(objective.count(place), mostUsers);
    }
    return bound
        + OptionTable.roundingMargin((double) objective.ceiling(), shortlist.size(), bound);
  }

  private void fill(
      Problem problem, Position position, Band band, long capacity, Shortlist shortlist) {
    Tiers tiers = problem.links().tiers();
    table.clear();
    for (int i = 0; i < shortlist.size(); i++) {
      int place = shortlist.place(i);
      double loss = problem.links().loss(place, position);
      double lightest = Double.POSITIVE_INFINITY;
      for (int bits = shortlist.tiers(i); bits != 0; bits &= bits - 1) {
        int tier = Integer.numberOfTrailingZeros(bits);
        double need = band.planNeed(tier, loss);
        if (need <= (double) band.planCapacity() && tiers.planRate(tier) <= capacity) {
          table.add(
              Shortlist.tag(place, tier),
              (double) problem.objective().profit(place, tier),
              (double) tiers.planRate(tier),
              need);
          lightest = Math.min(lightest, need);
        }
      }
      table.endGroup(problem.mostServed(place, capacity, band.planCapacity(), lightest));
    }
  }
}
