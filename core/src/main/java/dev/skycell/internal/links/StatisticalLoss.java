package dev.skycell.internal.links;

import dev.skycell.internal.ground.Ground;
import dev.skycell.internal.space.Box;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.User;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The air-to-ground loss of Al-Hourani, Kandeepan and Lardner (2014) to each user. With drift, it
 * is the worst in the UAV's cylinder. Heights count from any one level. Immutable.
 */
final class StatisticalLoss implements UserLoss {

  private final LinkBudget budget;
  private final @Nullable Drift drift;
  private final double[] coordinates;

  /** Takes each user's x, y and height in turn. */
  StatisticalLoss(LinkBudget budget, double driftMetres, double[] coordinates) {
    this.budget = budget;
    this.coordinates = coordinates;
    drift = driftMetres > 0 ? new Drift(budget, driftMetres) : null;
  }

  static double[] coordinates(List<User> users, Ground ground) {
    double[] coordinates = new double[3 * users.size()];
    for (int user = 0; user < users.size(); user++) {
      Position at = users.get(user).position();
      coordinates[3 * user] = at.x();
      coordinates[3 * user + 1] = at.y();
      coordinates[3 * user + 2] = at.z() + ground.heightAt(at.x(), at.y());
    }
    return coordinates;
  }

  @Override
  public double loss(int user, Position uav, double aboveSea) {
    double dx = uav.x() - coordinates[3 * user];
    double dy = uav.y() - coordinates[3 * user + 1];
    double r = Math.sqrt(dx * dx + dy * dy);
    double h = Math.abs(aboveSea - coordinates[3 * user + 2]);
    return drift == null ? budget.loss(r, h) : drift.loss(r, h);
  }

  @Override
  public LossBound over(Box box, double lowest, double highest, double slopMetres) {
    FlatLossBound plain =
        new FlatLossBound(budget, coordinates, box.ground(), lowest, highest, slopMetres);
    return drift == null ? plain : new DriftLossBound(plain, drift, coordinates);
  }
}
