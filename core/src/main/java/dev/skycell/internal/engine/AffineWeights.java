package dev.skycell.internal.engine;

import dev.skycell.internal.allocation.Problem;
import dev.skycell.internal.links.Band;
import dev.skycell.internal.links.LinkBudget;
import dev.skycell.internal.links.LossBound;
import dev.skycell.internal.links.Tiers;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.internal.shannon.EfficiencyTable;
import dev.skycell.internal.space.Polytope;
import dev.skycell.internal.validation.Finite;
import dev.skycell.scenario.Scenario;
import java.util.Arrays;

/**
 * For each shortlisted option, a bandwidth that is affine in position, never negative, and never
 * more than the true need anywhere in a box.
 *
 * <p>The need is increasing and convex in the loss, so its tangent at the loss's lower plane is
 * such a weight. Where that is looser than the constant bound, the constant serves. One instance
 * serves one thread.
 */
final class AffineWeights {
  /** A tangent that varies over the box by more than this share gives way to the constant. */
  private static final double MAX_TILT = 0.3;

  /**
   * A user keeps the quick bound only if no option earns over this share of its Lagrangian cost.
   */
  private static final double NEARLY = 0.7;

  private static final int FEW_USERS = 10;

  private final double[] quickWeights = new double[Scenario.MAX_TIERS];

  /** Holds each weight at the region's mean vertex. */
  private final OptionTable table = new OptionTable(256);

  /** For each option: the need for each nat of its user's plane, or 0 for a constant weight. */
  private double[] slopes = new double[256];

  /** For each option: roughly how far the weight is below the true need. */
  private double[] shortfalls = new double[256];

  /** For each group: the three slopes of its user's plane. */
  private double[] gradients = new double[3 * 64];

  /** The least that any option of the open group weighs, anywhere in the region. */
  private double lightest;

  /**
   * Bounds a shortlist's options, and leaves out those that fit nowhere in the region.
   *
   * @param likely a user whom these multipliers would be far from picking gets only the quick bound
   */
  void fill(
      Problem problem,
      Shortlist shortlist,
      BackhaulBound backhaul,
      double slopMetres,
      Multipliers likely) {
    LossBound loss = problem.links().lossOver(backhaul.region().box(), slopMetres);
    table.clear();
    if (gradients.length < 3 * shortlist.size()) {
      gradients = new double[3 * shortlist.size()];
    }
    for (int i = 0; i < shortlist.size(); i++) {
      if (slopes.length < table.optionCount() + Scenario.MAX_TIERS) {
        slopes = Arrays.copyOf(slopes, 2 * slopes.length);
        shortfalls = Arrays.copyOf(shortfalls, slopes.length);
      }
      int place = shortlist.place(i);
      lightest = Double.POSITIVE_INFINITY;
      if (likely.mu() == 0
          || !addWithQuickBound(
              problem, place, shortlist.tiers(i), loss.quickLeast(place), backhaul, likely)) {
        addPlace(problem, place, shortlist.tiers(i), loss, backhaul);
      }
    }
  }

  /**
   * Adds a user at the quick bound's weights if far from worth serving, and says whether it did.
   */
  private boolean addWithQuickBound(
      Problem problem,
      int place,
      int tierBits,
      double least,
      BackhaulBound backhaul,
      Multipliers likely) {
    Band band = backhaul.band();
    if (least == Double.NEGATIVE_INFINITY) {
      return false;
    }
    for (int bits = tierBits; bits != 0; bits &= bits - 1) {
      int tier = Integer.numberOfTrailingZeros(bits);
      quickWeights[tier] = band.need(tier, least) * (1 - LinkBudget.BANDWIDTH_MARGIN);
      double cost =
          likely.lambda() * (double) problem.links().tiers().boundRate(tier)
              + likely.mu() * quickWeights[tier];
      if ((double) problem.objective().profit(place, tier) > NEARLY * cost) {
        return false;
      }
    }
    for (int bits = tierBits; bits != 0; bits &= bits - 1) {
      int tier = Integer.numberOfTrailingZeros(bits);
      if (quickWeights[tier] <= (double) band.boundCapacity()) {
        add(problem, place, tier, quickWeights[tier], 0, 0);
        lightest = Math.min(lightest, quickWeights[tier]);
      }
    }
    endPlace(copies(problem, place, backhaul), 0, 0, 0);
    return true;
  }

  private void addPlace(
      Problem problem, int place, int tierBits, LossBound loss, BackhaulBound backhaul) {
    Tiers tiers = problem.links().tiers();
    Band band = backhaul.band();
    Polytope region = backhaul.region();
    LossBound.Plane plane = loss.plane(place);
    double height = Finite.requireNumber("a loss plane", plane.height());
    double below = plane.centreLoss() - height;
    double swing =
        Finite.require(
            "a loss plane's slope", region.swing(plane.slopeX(), plane.slopeY(), plane.slopeZ()));
    double rise =
        plane.slopeX() * region.meanOffset(0)
            + plane.slopeY() * region.meanOffset(1)
            + plane.slopeZ() * region.meanOffset(2);
    // The constant lies about one swing below the centre's loss; skip it if the plane is higher.
    double least = below < swing / 2 ? Double.NEGATIVE_INFINITY : loss.least(place);
    boolean tilted = height > least;
    double capacity = (double) band.boundCapacity();
    for (int bits = tierBits; bits != 0; bits &= bits - 1) {
      int tier = Integer.numberOfTrailingZeros(bits);
      if (tiers.boundRate(tier) > backhaul.topRate()) {
        continue;
      }
      if (tilted) {
        double need = band.need(tier, height);
        double slope = need <= 2 * capacity ? band.needSlope(tier, height, need) : Double.NaN;
        double weight =
            need * (1 - LinkBudget.BANDWIDTH_MARGIN)
                - slope * swing * 2 * EfficiencyTable.SLOPE_ERROR;
        if (slope * swing < MAX_TILT * weight) {
          add(problem, place, tier, weight + slope * rise, slope, slope * below);
          lightest = Math.min(lightest, weight - slope * swing);
          continue;
        }
      }
      least = least == Double.NEGATIVE_INFINITY ? loss.least(place) : least;
      double weight = band.need(tier, least) * (1 - LinkBudget.BANDWIDTH_MARGIN);
      if (weight <= capacity) {
        double need = Math.min(capacity, band.need(tier, plane.centreLoss()));
        add(problem, place, tier, weight, 0, need - weight);
        lightest = Math.min(lightest, weight);
      }
    }
    endPlace(copies(problem, place, backhaul), plane.slopeX(), plane.slopeY(), plane.slopeZ());
  }

  private int copies(Problem problem, int place, BackhaulBound backhaul) {
    return problem.mostServed(place, backhaul.topRate(), backhaul.band().boundCapacity(), lightest);
  }

  private void endPlace(int copies, double slopeX, double slopeY, double slopeZ) {
    int at = 3 * table.groupCount();
    if (table.endGroup(copies)) {
      gradients[at] = slopeX;
      gradients[at + 1] = slopeY;
      gradients[at + 2] = slopeZ;
    }
  }

  private void add(
      Problem problem, int place, int tier, double weight, double slope, double shortfall) {
    slopes[table.optionCount()] = slope;
    shortfalls[table.optionCount()] = shortfall;
    table.add(
        Shortlist.tag(place, tier),
        (double) problem.objective().profit(place, tier),
        (double) problem.links().tiers().boundRate(tier),
        weight);
  }

  /** Returns the options, with their weights at the region's mean vertex. */
  OptionTable table() {
    return table;
  }

  /** Returns the slope of a group's loss plane along an axis: 0 for x, 1 for y, 2 for z. */
  double gradient(int group, int axis) {
    return gradients[3 * group + axis];
  }

  /** Returns how far a group's loss plane rises over an offset from the mean vertex. */
  double rise(int group, double x, double y, double z) {
    return gradients[3 * group] * x + gradients[3 * group + 1] * y + gradients[3 * group + 2] * z;
  }

  /** Finds how the total weight of the table's last picks changes with x, y and z. */
  void gradientOfPicks(double[] result) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int g = 0; g < table.groupCount(); g++) {
      int pick = table.pick(g);
      if (pick >= 0) {
        double slope = table.copies(g) * slopes[pick];
        x += slope * gradients[3 * g];
        y += slope * gradients[3 * g + 1];
        z += slope * gradients[3 * g + 2];
      }
    }
    result[0] = x;
    result[1] = y;
    result[2] = z;
  }

  /** Returns the most that one of the last picks earns if they are few, and else 0. */
  double grain() {
    int users = 0;
    double most = 0;
    for (int g = 0; g < table.groupCount() && users <= FEW_USERS; g++) {
      if (table.pick(g) >= 0) {
        users += table.copies(g);
        most = Math.max(most, table.profit(table.pick(g)));
      }
    }
    return users <= FEW_USERS ? most : 0;
  }

  /** Returns what an option's weight gains for each unit of {@link #rise}. */
  double slope(int option) {
    return slopes[option];
  }

  /**
   * Estimates how much of a Lagrangian value comes from the last picks' weights being below the
   * true needs. No bound rests on it.
   */
  double worthOfShortfall(double mu, double value, Band band) {
    double used = 0;
    double shortfall = 0;
    for (int g = 0; g < table.groupCount(); g++) {
      int pick = table.pick(g);
      if (pick >= 0) {
        used += table.copies(g) * table.second(pick);
        shortfall += table.copies(g) * shortfalls[pick];
      }
    }
    // Weights that are too small can make the band look free (μ = 0), though it really binds.
    double capacity = (double) band.boundCapacity();
    return Math.max(
        mu * shortfall, value / capacity * Math.min(shortfall, used + shortfall - capacity));
  }
}
