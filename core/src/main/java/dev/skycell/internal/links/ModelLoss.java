package dev.skycell.internal.links;

import dev.skycell.internal.checking.CheckedModel;
import dev.skycell.internal.space.Box;
import dev.skycell.internal.validation.Require;
import dev.skycell.radio.ChannelModel;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.User;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * The loss to each user under a plugin's {@link ChannelModel}. Nothing is known of its shape, so
 * its bounds rest on the model's own, and a drift counts as the worst of a few fixed moves.
 */
final class ModelLoss implements UserLoss {

  /** A loss is held within this, which is beyond any link, so that the arithmetic stays finite. */
  private static final double MOST_DB = 1000;

  /** Forgives rounding in the model's own formulas. */
  private static final double SLACK_DB = 1e-9;

  /** A plane rests on this many bounds. More make it tighter, and slower. */
  private static final int STEPS = 16;

  /** Covers the rounding of a distance, which a steep plane magnifies. */
  private static final double ROUNDING_METRES = 1e-8;

  private static final double LEAST_STEP_METRES = 1e-6;

  /** A move within the drift, away from the user and up. */
  private record Move(double away, double up) {}

  private record Worst(Move move, double db) {}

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
    return budget.fromDb(worst(uav.groundDistance(at), uav.z(), at.z()).db + SLACK_DB);
  }

  private Worst worst(double ground, double uav, double user) {
    Move worst = moves.get(0);
    double most = -MOST_DB;
    for (Move move : moves) {
      double db = lossDb(ground + move.away, uav + move.up, user);
      if (db > most) {
        most = db;
        worst = move;
      }
    }
    return new Worst(worst, most);
  }

  private double lossDb(double ground, double uav, double user) {
    return finite(CheckedModel.lossDb(radio, ground, uav, user));
  }

  private OptionalDouble leastDb(ChannelModel.Range ground, ChannelModel.Range uav, double user) {
    OptionalDouble least;
    try {
      least =
          Objects.requireNonNull(
              model.leastLossDb(radio, ground, uav, new ChannelModel.Range(user, user)),
              "it returned null");
    } catch (RuntimeException | LinkageError e) {
      throw CheckedModel.fault(radio, "failed to bound its loss: " + e);
    }
    if (Double.isNaN(least.orElse(0))) {
      throw CheckedModel.fault(radio, "gave a least loss that is not a number");
    }
    return least;
  }

  private static double finite(double db) {
    return Math.max(-MOST_DB, Math.min(MOST_DB, db));
  }

  @Override
  public LossBound over(Box box, double lowest, double highest, double slopMetres) {
    Position centre = box.centre();
    return new LossBound() {
      @Override
      public Plane plane(int user) {
        return planeBelow(box, centre, users.get(user), slopMetres);
      }

      @Override
      public double least(int user) {
        return budget.fromDb(leastDb(box, users.get(user), slopMetres) - SLACK_DB);
      }
    };
  }

  /**
   * Cuts the box's ground distances into steps, and lays a rising line under the model's bounds on
   * them. The distance is convex, so its tangent at the centre turns that line into a plane below
   * the loss. It takes the one move that is worst at the centre, and has no slope in height.
   */
  private LossBound.Plane planeBelow(Box box, Position centre, Position user, double slopMetres) {
    double distance = centre.groundDistance(user);
    Worst worst = worst(distance, centre.z(), user.z());
    double centreLoss = budget.fromDb(worst.db + SLACK_DB);
    double nearest = box.nearest(user).groundDistance(user) - slopMetres;
    double furthest = box.furthest(user).groundDistance(user) + slopMetres;
    double step = (furthest - nearest) / STEPS;
    // Near the user, the tangent is too far below the distance to be worth the model's time.
    if (!bounded || furthest > 2 * nearest || step < LEAST_STEP_METRES) {
      return new LossBound.Plane(centreLoss, Double.NEGATIVE_INFINITY, 0, 0, 0);
    }
    ChannelModel.Range uav = range(box.heights().min(), box.heights().max(), worst.move.up);
    double[] ends = new double[STEPS];
    double[] bounds = new double[STEPS];
    for (int i = 0; i < STEPS; i++) {
      ends[i] = i == STEPS - 1 ? furthest : nearest + (i + 1) * step;
      ChannelModel.Range ground = range(i == 0 ? nearest : ends[i - 1], ends[i], worst.move.away);
      bounds[i] =
          i == 0
              ? boundDb(ground, uav, user.z())
              : finite(leastDb(ground, uav, user.z()).orElse(-MOST_DB));
    }
    double slope = Math.max(0, (bounds[STEPS - 1] - bounds[0]) / ((STEPS - 1) * step));
    double height = MOST_DB;
    for (int i = 0; i < STEPS; i++) {
      height = Math.min(height, bounds[i] - slope * (ends[i] - distance + slopMetres));
    }
    double perMetre = slope * LinkBudget.NATS_PER_DB / distance;
    return new LossBound.Plane(
        centreLoss,
        budget.fromDb(height - SLACK_DB - slope * ROUNDING_METRES),
        perMetre * (centre.x() - user.x()),
        perMetre * (centre.y() - user.y()),
        0);
  }

  /** The worst move's loss is no less than any one move's, so each move gives a bound. */
  private double leastDb(Box box, Position user, double slopMetres) {
    double nearest = box.nearest(user).groundDistance(user) - slopMetres;
    double furthest = box.furthest(user).groundDistance(user) + slopMetres;
    double least = -MOST_DB;
    for (Move move : moves) {
      ChannelModel.Range ground = range(nearest, furthest, move.away);
      ChannelModel.Range uav = range(box.heights().min(), box.heights().max(), move.up);
      least =
          Math.max(
              least, bounded ? boundDb(ground, uav, user.z()) : estimateDb(ground, uav, user.z()));
    }
    return least;
  }

  /** One loss from the near side tests the bound, and catches most false ones as boxes shrink. */
  private double boundDb(ChannelModel.Range ground, ChannelModel.Range uav, double user) {
    double bound = finite(leastDb(ground, uav, user).orElse(-MOST_DB));
    double middle = (uav.min() + uav.max()) / 2;
    double loss = lossDb(ground.min(), middle, user);
    if (bound > loss + SLACK_DB) {
      throw CheckedModel.fault(
          radio,
          "gave a least loss of "
              + Require.text(bound)
              + " dB over ranges that hold a loss of "
              + Require.text(loss)
              + " dB, "
              + CheckedModel.at(ground.min(), middle));
    }
    return bound;
  }

  /** Guides the heuristics where the model has no bound. No claim rests on it. */
  private double estimateDb(ChannelModel.Range ground, ChannelModel.Range uav, double user) {
    return Math.min(lossDb(ground.min(), uav.min(), user), lossDb(ground.min(), uav.max(), user));
  }

  private static ChannelModel.Range range(double min, double max, double shift) {
    return new ChannelModel.Range(Math.max(0, min + shift), Math.max(0, max + shift));
  }
}
