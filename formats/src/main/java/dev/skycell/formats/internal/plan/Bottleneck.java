package dev.skycell.formats.internal.plan;

import dev.skycell.plan.Assignment;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.radio.Channel;
import dev.skycell.scenario.User;

/**
 * Says what keeps a plan from earning more, by trying every single upgrade against what is left.
 */
final class Bottleneck {
  private final PlanView view;
  private boolean wanted;
  private boolean inReach;
  private boolean fitsAsItIs;
  private boolean alwaysShortOfRate = true;
  private boolean alwaysShortOfBand = true;

  Bottleneck(PlanView view) {
    this.view = view;
    Plan plan = view.plan();
    Channel channel = new Channel(view.scenario().radio());
    double bandHz = plan.access().bandwidthHz();
    for (User user : view.scenario().users()) {
      Assignment now = view.assignment(user).orElse(new Assignment(user.id(), 0, 0, 0));
      double lossDb =
          channel.userLossDb(
              plan.uav().groundDistance(user.position()), plan.uav().z() - user.position().z());
      for (int k = 0; k < user.willingness().size(); k++) {
        if (user.willingness().get(k) > now.profit()) {
          double mbps = view.scenario().tiersMbps().get(k);
          consider(
              mbps - now.rateMbps(),
              channel.neededBandwidthHz(lossDb, mbps * 1e6, bandHz),
              now.bandwidthHz());
        }
      }
    }
  }

  private void consider(double moreMbps, double neededHz, double heldHz) {
    Plan plan = view.plan();
    wanted = true;
    if (neededHz <= plan.access().bandwidthHz()) {
      boolean shortOfRate = plan.backhaul().usedMbps() + moreMbps > plan.backhaul().capacityMbps();
      boolean shortOfBand =
          plan.access().usedHz() + neededHz - heldHz > plan.access().bandwidthHz();
      inReach = true;
      fitsAsItIs |= !shortOfRate && !shortOfBand;
      alwaysShortOfRate &= shortOfRate;
      alwaysShortOfBand &= shortOfBand;
    }
  }

  String explain() {
    boolean nobody = view.plan().assignments().isEmpty();
    if (fitsAsItIs && view.plan().status() == Status.LIMIT) {
      return "the search stopped before it had filled the capacities";
    }
    if (!wanted) {
      return !nobody
          ? "demand: everyone gets the tier that pays most"
          : view.scenario().users().isEmpty() ? "there are no users" : "nobody pays for any tier";
    }
    if (!inReach) {
      return nobody
          ? "every user is out of reach: the signal is too weak for the slowest tier, even on the whole band"
          : "reach: the signal is too weak to give anyone more";
    }
    if (nobody) {
      return "the backhaul is too weak for the slowest tier that anyone in reach pays for";
    }
    if (alwaysShortOfRate == alwaysShortOfBand) {
      return "both the backhaul and the bandwidth";
    }
    return alwaysShortOfRate ? "the backhaul" : "the bandwidth";
  }
}
