package dev.skycell.plan;

import dev.skycell.internal.checking.CheckedModel;
import dev.skycell.radio.Channel;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds the worst of a drifting UAV's cylinder by looking, and shares no reasoning with the
 * searches, so that each checks the other.
 */
final class DriftCheck {
  private static final int SAMPLES = 24;
  private static final int REFINEMENTS = 30;

  private final Radio radio;
  private final Channel channel;
  private final TerrainCheck ground;
  private final double drift;

  DriftCheck(Scenario scenario, double driftMetres) {
    radio = scenario.radio();
    channel = new Channel(radio);
    ground = new TerrainCheck(scenario, driftMetres);
    drift = driftMetres;
  }

  double backhaulLossDb(Position uav, Position mast) {
    return channel.backhaulLossDb(
            uav.groundDistance(mast) + drift, Math.abs(ground.riseMetres(uav, mast)) + drift)
        + ground.lossDb(uav, mast);
  }

  double userLossDb(Position uav, Position user) {
    double r = uav.groundDistance(user);
    return (radio.model().isPresent()
            ? modelLossDb(r, uav.z(), user.z())
            : meanLossDb(r, Math.abs(ground.riseMetres(uav, user))))
        + ground.lossDb(uav, user);
  }

  /** Under a plugin's model, the worst is defined as that of three distances at three heights. */
  private double modelLossDb(double r, double uavHeight, double userHeight) {
    double[] moves = drift == 0 ? new double[] {0} : new double[] {-drift, 0, drift};
    double most = Double.NEGATIVE_INFINITY;
    for (double along : moves) {
      for (double up : moves) {
        most = Math.max(most, CheckedModel.lossDb(radio, r + along, uavHeight + up, userHeight));
      }
    }
    return most;
  }

  /** Loss rises along any ray from the user, so the worst is on the far side or on the lid. */
  private double meanLossDb(double r, double h) {
    if (drift == 0) {
      return channel.userLossDb(r, h);
    }
    return Math.max(
        highest(height -> channel.userLossDb(r + drift, height), Math.max(0, h - drift), h + drift),
        highest(along -> channel.userLossDb(along, h + drift), Math.max(0, r - drift), r + drift));
  }

  private static double highest(DoubleUnaryOperator loss, double from, double to) {
    double step = (to - from) / SAMPLES;
    double worst = from;
    double most = loss.applyAsDouble(from);
    for (int i = 1; i <= SAMPLES + 2 * REFINEMENTS; i++) {
      step /= i > SAMPLES && i % 2 == 1 ? 2 : 1;
      double at = i <= SAMPLES ? from + i * step : worst + (i % 2 == 1 ? step : -step);
      double here = loss.applyAsDouble(Math.min(to, Math.max(from, at)));
      if (here > most) {
        most = here;
        worst = Math.min(to, Math.max(from, at));
      }
    }
    return most;
  }
}
