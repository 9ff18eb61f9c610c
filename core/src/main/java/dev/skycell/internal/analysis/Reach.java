package dev.skycell.internal.analysis;

import dev.skycell.internal.checking.CheckedModel;
import dev.skycell.plan.FleetPlan;
import dev.skycell.radio.Channel;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.Scenario;
import java.util.Collections;

/** How far a drone reaches, for a map. */
public final class Reach {

  private static final double FURTHEST_METRES = 200_000;

  private Reach() {}

  /**
   * Returns the ground distance at which the slowest tier stops fitting the drone's whole band.
   * That is for a user on level ground, with no hill in the way, no drift and no interference.
   */
  public static double metres(Scenario scenario, FleetPlan.Drone drone) {
    Radio radio = scenario.radio();
    Channel channel = new Channel(radio);
    double bps = 1e6 * Collections.min(scenario.tiersMbps());
    double bandHz = drone.access().bandwidthHz();
    double z = drone.uav().z();
    double near = 0;
    double far = FURTHEST_METRES;
    while (far - near > 1) {
      double r = (near + far) / 2;
      double lossDb =
          radio.model().isPresent()
              ? CheckedModel.lossDb(radio, r, z, 0)
              : channel.userLossDb(r, z);
      if (channel.neededBandwidthHz(lossDb, bps, bandHz) <= bandHz) {
        near = r;
      } else {
        far = r;
      }
    }
    return near;
  }
}
