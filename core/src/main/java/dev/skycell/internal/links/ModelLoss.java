package dev.skycell.internal.links;

import dev.skycell.internal.space.Box;
import dev.skycell.internal.validation.Require;
import dev.skycell.knapsack.SolverException;
import dev.skycell.radio.ChannelModel;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.User;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The loss to each user under a plugin's {@link ChannelModel}. Nothing is known of its shape, so
 * its bounds are constants, and a drift counts as the worst of a few fixed moves.
 */
final class ModelLoss implements UserLoss {

  /** A loss is held within this, which is beyond any link, so that the arithmetic stays finite. */
  private static final double MOST_DB = 1000;

  /** Forgives rounding in the model's own formulas. */
  private static final double SLACK_DB = 1e-9;

  /** A move within the drift, away from the user and up. */
  private record Move(double away, double up) {}

  private final ChannelModel model;
  private final Radio radio;
  private final LinkBudget budget;
  private final List<Position> users;
  private final List<Move> moves = new ArrayList<>();
  private final boolean bounded;

  ModelLoss(Scenario scenario, LinkBudget budget, double driftMetres) {
    this.budget = budget;
    radio = scenario.radio();
    model = radio.model().orElseThrow();
    users = scenario.users().stream().map(User::position).toList();
    int steps = driftMetres > 0 ? 1 : 0;
    for (int away = -steps; away <= steps; away++) {
      for (int up = -steps; up <= steps; up++) {
        moves.add(new Move(away * driftMetres, up * driftMetres));
      }
    }
    ChannelModel.Range usual = new ChannelModel.Range(50, 100);
    bounded = leastDb(usual, usual, 0).isPresent();
  }

  @Override
  public boolean isBounded() {
    return bounded;
  }

  @Override
  public double loss(int user, Position uav, double aboveSea) {
    Position at = users.get(user);
    double ground = uav.groundDistance(at);
    double worst = -MOST_DB;
    for (Move move : moves) {
      worst = Math.max(worst, lossDb(ground + move.away, uav.z() + move.up, at.z()));
    }
    return budget.fromDb(worst + SLACK_DB);
  }

  private double lossDb(double ground, double uav, double user) {
    try {
      return checked(model.lossDb(radio, Math.max(0, ground), Math.max(0, uav), user));
    } catch (RuntimeException | LinkageError e) {
      throw fault(
          "failed at "
              + Require.text(ground)
              + " m along the ground and "
              + Require.text(uav)
              + " m up: "
              + e);
    }
  }

  private OptionalDouble leastDb(ChannelModel.Range ground, ChannelModel.Range uav, double user) {
    try {
      OptionalDouble least =
          model.leastLossDb(radio, ground, uav, new ChannelModel.Range(user, user));
      return least.isPresent() ? OptionalDouble.of(checked(least.getAsDouble())) : least;
    } catch (RuntimeException | LinkageError e) {
      throw fault("failed to bound its loss: " + e);
    }
  }

  private static double checked(double db) {
    if (Double.isNaN(db)) {
      throw new ArithmeticException("the loss is not a number");
    }
    return Math.max(-MOST_DB, Math.min(MOST_DB, db));
  }

  private SolverException fault(String what) {
    return new SolverException(
        "channel model '" + model.name() + "' " + what + "; test it with ChannelModelContract");
  }

  @Override
  public LossBound over(Box box, double lowest, double highest, double slopMetres) {
    Position centre = box.centre();
    return new LossBound() {
      @Override
      public Plane plane(int user) {
        return new Plane(loss(user, centre, 0), Double.NEGATIVE_INFINITY, 0, 0, 0);
      }

      @Override
      public double least(int user) {
        return budget.fromDb(leastDb(box, users.get(user), slopMetres) - SLACK_DB);
      }
    };
  }

  /** The worst move's loss is no less than any one move's, so each move gives a bound. */
  private double leastDb(Box box, Position user, double slopMetres) {
    double nearest = box.nearest(user).groundDistance(user) - slopMetres;
    double furthest = box.furthest(user).groundDistance(user) + slopMetres;
    double least = -MOST_DB;
    for (Move move : moves) {
      ChannelModel.Range ground = range(nearest, furthest, move.away);
      ChannelModel.Range uav = range(box.heights().min(), box.heights().max(), move.up);
      double corner =
          Math.min(
              lossDb(ground.min(), uav.min(), user.z()), lossDb(ground.min(), uav.max(), user.z()));
      double bound = bounded ? leastDb(ground, uav, user.z()).orElse(-MOST_DB) : corner;
      if (bound > corner + SLACK_DB) {
        throw fault(
            "gave a least loss of "
                + Require.text(bound)
                + " dB over ranges that hold a loss of "
                + Require.text(corner)
                + " dB");
      }
      least = Math.max(least, bound);
    }
    return least;
  }

  private static ChannelModel.Range range(double min, double max, double shift) {
    return new ChannelModel.Range(Math.max(0, min + shift), Math.max(0, max + shift));
  }
}
