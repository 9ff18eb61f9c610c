package dev.skycell.internal.analysis;

import dev.skycell.internal.links.Band;
import dev.skycell.internal.links.Links;
import dev.skycell.plan.Assignment;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.User;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Finds a plan's {@link Bottleneck}, by trying every single upgrade against what is left. */
final class UpgradeCheck {
  private static final double FULL_SHARE = 0.99;

  private final Scenario scenario;
  private final Plan plan;
  private boolean wanted;
  private boolean inReach;
  private boolean fitsAsItIs;
  private boolean backhaulFull = true;
  private boolean alwaysShortOfRate = true;
  private boolean alwaysShortOfBand = true;

  /** Leaves out the users who are {@code served}, but not by this plan. */
  UpgradeCheck(Scenario scenario, Plan plan, Set<String> served, Links links, Band band) {
    this.scenario = scenario;
    this.plan = plan;
    Map<String, Assignment> assignments = new HashMap<>();
    plan.assignments().forEach(assignment -> assignments.put(assignment.user(), assignment));
    for (int i = 0; i < links.userCount(); i++) {
      User user = scenario.users().get(i);
      if (served.contains(user.id()) && !assignments.containsKey(user.id())) {
        continue;
      }
      Assignment now = assignments.getOrDefault(user.id(), new Assignment(user.id(), 0, 0, 0));
      double loss = links.loss(i, plan.uav());
      for (int k = 0; k < user.willingness().size(); k++) {
        if (user.willingness().get(k) > now.profit()) {
          double mbps = scenario.tiersMbps().get(k);
          consider(mbps - now.rateMbps(), band.need(k, loss) / 1000, now.bandwidthHz());
        }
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
      return Bottleneck.BACKHAUL_AND_BANDWIDTH;
    }
    return alwaysShortOfRate ? Bottleneck.BACKHAUL : Bottleneck.BANDWIDTH;
  }

  /** Reach is not what holds back a drone that would have no room for those beyond it anyway. */
  private Bottleneck fullOrReach() {
    boolean bandFull = plan.access().usedHz() >= FULL_SHARE * plan.access().bandwidthHz();
    if (backhaulFull || plan.backhaul().usedMbps() >= FULL_SHARE * plan.backhaul().capacityMbps()) {
      return bandFull ? Bottleneck.BACKHAUL_AND_BANDWIDTH : Bottleneck.BACKHAUL;
    }
    return bandFull ? Bottleneck.BANDWIDTH : Bottleneck.REACH;
  }
}
