package dev.skycell.internal.analysis;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.links.Band;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.knapsack.Choice;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds a plan's {@link Bottleneck}, by trying every single upgrade against what is left. */
final class UpgradeCheck {
  private static final double FULL_SHARE = 0.99;

  private final Scenario scenario;
  private final ScaledInstance quiet;
  private final Band quietBand;
  private final Plan plan;
  private boolean wanted;
  private boolean inReach;
  private boolean fitsAsItIs;
  private boolean backhaulFull = true;
  private boolean alwaysShortOfRate = true;
  private boolean alwaysShortOfBand = true;
  private boolean allAtTopRate = true;

  /** What keeps out the upgrade that is nearest to being in reach, and the loss that it has. */
  private Bottleneck beyondReach = Bottleneck.REACH;

  private double nearestLoss = Double.POSITIVE_INFINITY;

  /** Looks at one drone's own users, and at some places that have users {@code unserved}. */
  UpgradeCheck(ScaledInstance quiet, List<Position> interferers, Plan plan, BitSet unserved) {
    this.quiet = quiet;
    ScaledInstance instance = quiet.amid(interferers, plan.backhaul().station());
    Allocation drone = instance.toAllocation(plan);
    scenario = instance.scenario();
    quietBand = quiet.link(plan.backhaul().station()).band();
    this.plan = plan;
    IntStream.of(drone.tags())
        .distinct()
        .forEach(tag -> upgrade(instance, drone, Shortlist.placeOf(tag), Shortlist.tierOf(tag)));
    unserved.stream().forEach(place -> upgrade(instance, drone, place, Choice.NONE));
  }

  private void upgrade(ScaledInstance instance, Allocation drone, int place, int tier) {
    List<Double> prices = instance.places().samples().get(place).willingness();
    Band band = drone.station().band();
    double loss = instance.links().loss(place, drone.position());
    boolean served = tier != Choice.NONE;
    allAtTopRate &= !served || band.isAtTopRate(loss);
    for (int k = 0; k < prices.size(); k++) {
      if (prices.get(k) > (served ? prices.get(tier) : 0)) {
        if (!inReach && band.need(k, loss) > (double) band.planCapacity()) {
          explain(place, k);
        }
        consider(
            scenario.tiersMbps().get(k) - (served ? scenario.tiersMbps().get(tier) : 0),
            band.toHz(band.need(k, loss)),
            served ? band.toHz(band.planNeed(tier, loss)) : 0);
      }
    }
  }

  /** Notes why an upgrade does not fit the whole band, if it is the nearest so far. */
  private void explain(int place, int tier) {
    double loss = quiet.links().loss(place, plan.uav());
    if (loss < nearestLoss) {
      nearestLoss = loss;
      if (quietBand.need(tier, loss) <= (double) quietBand.planCapacity()) {
        beyondReach = Bottleneck.INTERFERENCE;
      } else if (loss > quietBand.reach()) {
        beyondReach =
            quietBand.isLimitedByPhones() ? Bottleneck.PHONE_REACH : Bottleneck.LEAST_SIGNAL;
      } else {
        beyondReach = Bottleneck.REACH;
      }
    }
  }

  private void consider(double moreMbps, double neededHz, double heldHz) {
    wanted = true;
    boolean shortOfRate = plan.backhaul().usedMbps() + moreMbps > plan.backhaul().capacityMbps();
    backhaulFull &= shortOfRate;
    if (neededHz <= plan.access().bandwidthHz()) {
      boolean shortOfBand =
          plan.access().usedHz() + neededHz - heldHz > plan.access().bandwidthHz();
      inReach = true;
      fitsAsItIs |= !shortOfRate && !shortOfBand;
      alwaysShortOfRate &= shortOfRate;
      alwaysShortOfBand &= shortOfBand;
    }
  }

  Bottleneck bottleneck() {
    boolean nobody = plan.assignments().isEmpty();
    if (fitsAsItIs && plan.status() == Status.LIMIT) {
      return Bottleneck.SEARCH_STOPPED;
    }
    if (!wanted) {
      return !nobody
          ? Bottleneck.DEMAND
          : scenario.users().isEmpty() ? Bottleneck.NO_USERS : Bottleneck.NOBODY_PAYS;
    }
    if (!inReach) {
      return nobody ? Bottleneck.NOBODY_IN_REACH : fullOrReach();
    }
    if (nobody) {
      return Bottleneck.BACKHAUL_CARRIES_NOBODY;
    }
    if (alwaysShortOfRate == alwaysShortOfBand) {
      return both();
    }
    return alwaysShortOfRate ? backhaul() : bandwidth();
  }

  private Bottleneck backhaul() {
    BackhaulLink link = quiet.link(plan.backhaul().station());
    if (link.mast().isEmpty()) {
      return Bottleneck.OWN_BACKHAUL;
    }
    if (link.capacity(plan.uav()) < link.ceiling()) {
      return Bottleneck.BACKHAUL;
    }
    boolean capped =
        scenario.stations().stream()
            .filter(station -> station.id().equals(link.id()))
            .anyMatch(
                station ->
                    station.capacityMbps().orElse(Double.POSITIVE_INFINITY) * 1e6
                        < link.ceiling() + 1);
    return capped ? Bottleneck.STATION_CAPACITY : Bottleneck.BACKHAUL_TOP_RATE;
  }

  /** A tower with the drone's own band meets the top rate just when the drone does. */
  private Bottleneck both() {
    return allAtTopRate && backhaul() == Bottleneck.BACKHAUL_TOP_RATE
        ? Bottleneck.TOP_RATE
        : Bottleneck.BACKHAUL_AND_BANDWIDTH;
  }

  private Bottleneck bandwidth() {
    return allAtTopRate ? Bottleneck.TOP_RATE : Bottleneck.BANDWIDTH;
  }

  /** Reach is not what holds back a drone that would have no room for those beyond it anyway. */
  private Bottleneck fullOrReach() {
    boolean bandFull = plan.access().usedHz() >= FULL_SHARE * plan.access().bandwidthHz();
    if (backhaulFull || plan.backhaul().usedMbps() >= FULL_SHARE * plan.backhaul().capacityMbps()) {
      return bandFull ? both() : backhaul();
    }
    return bandFull ? bandwidth() : beyondReach;
  }
}
