package dev.skycell.testing;

import dev.skycell.plan.Assignment;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import dev.skycell.radio.Environment;
import dev.skycell.radio.PowerModel;
import dev.skycell.radio.Radio;
import dev.skycell.radio.RadioLimits;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/**
 * Every plan at a position, from the model's formulas as the manual gives them. It calls no code of
 * the product but the ground's height, and is for a handful of users.
 */
public final class BruteForce {
  /** A plan counts only if it fits with this share of each capacity to spare. */
  private static final double SPARE = 1e-7;

  /** A plan that fills a capacity exactly may pass it by this factor, in doubles. */
  private static final double ROUNDING = 1 + 1e-14;

  /** One of the {@link #feeds}, each user's tier or -1, and their totals. */
  public record Sale(Station station, List<Integer> tiers, double profit, double bps) {}

  private final Scenario scenario;
  private final Radio radio;
  private final RadioLimits limits;
  private final List<Position> rivals;

  public BruteForce(Scenario scenario) {
    this(scenario, List.of());
  }

  /** Takes the positions of the other drones on this one's frequency. */
  public BruteForce(Scenario scenario, List<Position> rivals) {
    this.scenario = scenario;
    this.rivals = rivals;
    radio = scenario.radio();
    limits = radio.limits();
  }

  /** Returns the positions of the other drones on a drone's frequency. */
  public static List<Position> rivals(FleetPlan plan, FleetPlan.Drone drone) {
    OptionalInt frequency = drone.access().frequency();
    return plan.drones().stream()
        .filter(other -> frequency.isPresent() && !other.equals(drone))
        .filter(other -> other.access().frequency().equals(frequency))
        .map(FleetPlan.Drone::uav)
        .toList();
  }

  /**
   * Returns the worst loss in the UAV's cylinder, from a look along all four sides of its section.
   */
  public double lossDb(Position uav, Position end, boolean backhaul) {
    double r = Math.hypot(uav.x() - end.x(), uav.y() - end.y());
    double h = Math.abs(uav.z() + ground(uav.x(), uav.y()) - end.z() - ground(end.x(), end.y()));
    return worstDb(r, h, backhaul) + terrainLossDb(uav, end);
  }

  private double ground(double x, double y) {
    return scenario.terrain().isEmpty() ? 0 : scenario.terrain().get().heightAt(x, y);
  }

  /** Returns whether two drones keep the separation, with a little to spare. */
  public boolean areApart(Position a, Position b) {
    double rise = a.z() + ground(a.x(), a.y()) - b.z() - ground(b.x(), b.y());
    return Math.hypot(Math.hypot(a.x() - b.x(), a.y() - b.y()), rise)
        >= scenario.separationMetres() * (1 + 1e-12);
  }

  /** Returns Bullington's loss, with the UAV at the bottom of its cylinder. */
  public double terrainLossDb(Position uav, Position end) {
    if (scenario.terrain().isEmpty()) {
      return 0;
    }
    double step = scenario.terrain().get().stepMetres();
    double r = Math.hypot(uav.x() - end.x(), uav.y() - end.y());
    double low = end.z() + ground(end.x(), end.y());
    double high = uav.z() + ground(uav.x(), uav.y()) - scenario.driftMetres();
    double perWavelength = radio.carrierGhz() / 0.299792458;
    double[] most = {-1e300, -1e300, -1e300};
    for (int k = 1; k * step <= r - step / 2; k++) {
      double d = k * step;
      double g =
          ground(end.x() + (uav.x() - end.x()) * d / r, end.y() + (uav.y() - end.y()) * d / r);
      double c = g + d * (r - d) / (2 * 6371e3 * 4 / 3) - (low + (high - low) * d / r);
      most[0] = Math.max(most[0], c * Math.sqrt(2 * r * perWavelength / (d * (r - d))));
      most[1] = Math.max(most[1], c / d);
      most[2] = Math.max(most[2], c / (r - d));
    }
    double nu = most[0] < 0 ? most[0] : Math.sqrt(2 * r * perWavelength * most[1] * most[2]);
    double j =
        nu <= -0.78 ? 0 : 6.9 + 20 * Math.log10(Math.sqrt((nu - 0.1) * (nu - 0.1) + 1) + nu - 0.1);
    return j + (1 - Math.exp(-j / 6)) * (10 + 0.02 * r / 1000);
  }

  private double worstDb(double r, double h, boolean backhaul) {
    double drift = scenario.driftMetres();
    if (drift == 0) {
      return lossDb(r, h, backhaul);
    }
    double worst = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
      double ground = Math.max(0, r + sign * drift);
      double height = Math.max(0, h + sign * drift);
      worst = peak(at -> lossDb(ground, at, backhaul), Math.max(0, h - drift), h + drift, worst);
      worst = peak(at -> lossDb(at, height, backhaul), Math.max(0, r - drift), r + drift, worst);
    }
    return worst;
  }

  /** Closes in on a peak wherever the slope turns from up to down, or returns a higher floor. */
  private static double peak(DoubleUnaryOperator loss, double from, double to, double floor) {
    double nudge = (to - from) * 1e-7;
    int steps = to > 1.5 * from ? 12 : 1;
    double worst = floor;
    boolean wasRising = false;
    for (int i = 0; i <= steps; i++) {
      double at = from + (to - from) * i / steps;
      double here = loss.applyAsDouble(at);
      boolean rising = loss.applyAsDouble(at + nudge) > here;
      double low = at - (to - from) / steps;
      double high = at;
      for (int halving = 0; halving < 24 && wasRising && !rising; halving++) {
        double middle = (low + high) / 2;
        double there = loss.applyAsDouble(middle);
        low = loss.applyAsDouble(middle + nudge) > there ? middle : low;
        high = low == middle ? high : middle;
        worst = Math.max(worst, there);
      }
      worst = Math.max(worst, here);
      wasRising = rising;
    }
    return worst;
  }

  private double lossDb(double r, double h, boolean backhaul) {
    Environment e = radio.environment();
    double angle = Math.toDegrees(Math.atan2(h, r));
    double clear = backhaul ? 1 : 1 / (1 + e.alpha() * Math.exp(-e.beta() * (angle - e.alpha())));
    double wavelengths = Math.max(1, Math.hypot(r, h)) * radio.carrierGhz() / 0.299792458;
    return 10 * radio.pathLossExponent() * Math.log10(4 * Math.PI * wavelengths)
        + clear * e.losExcessDb()
        + (1 - clear) * e.nlosExcessDb();
  }

  /** Returns the stations, and any own backhaul as one more whose position means nothing. */
  public List<Station> feeds() {
    List<Station> feeds = new ArrayList<>(scenario.stations());
    scenario
        .ownBackhaul()
        .ifPresent(
            own ->
                feeds.add(
                    new Station(
                        "own",
                        new Position(0, 0, 0),
                        10,
                        0,
                        own.drones().orElse(200),
                        OptionalDouble.of(own.mbps()))));
    return feeds;
  }

  public Station feed(String id) {
    return feeds().stream().filter(feed -> feed.id().equals(id)).findFirst().orElseThrow();
  }

  /** Returns the band that a drone on some feed shares out. */
  public double bandHz(Station feed) {
    return limits.accessMhz().orElse(feed.bandwidthMhz()) * 1e6;
  }

  /** Returns the received power over the noise in one hertz, less the margin. */
  public double signalHz(double powerDbm, double lossDb) {
    double noiseDbm = radio.noiseDensityDbmPerHz() + radio.noiseFigureDb() + radio.marginDb();
    return Math.pow(10, (powerDbm - lossDb - noiseDbm) / 10);
  }

  /** Returns whether the drone hears a phone. */
  boolean hears(double lossDb) {
    return lossDb + radio.marginDb() <= limits.maxLossDb().orElse(Double.POSITIVE_INFINITY);
  }

  private double bitsPerHz(double snr) {
    if (limits.minSnrDb().isPresent() && 10 * Math.log10(snr) < limits.minSnrDb().getAsDouble()) {
      return 0;
    }
    return Math.min(
        limits.maxBitsPerHz().orElse(Double.POSITIVE_INFINITY),
        limits.efficiency() * Math.log1p(snr) / Math.log(2));
  }

  public double backhaulBps(Position uav, Station feed) {
    return backhaulBps(uav, feed, 0);
  }

  private double backhaulBps(Position uav, Station feed, double moreDb) {
    double most = feed.capacityMbps().orElse(Double.POSITIVE_INFINITY) * 1e6;
    if (scenario.ownBackhaul().isPresent() && feed.id().equals("own")) {
      return most;
    }
    double band = feed.bandwidthMhz() * 1e6;
    double signal = signalHz(feed.powerDbm(), lossDb(uav, feed.position(), true) + moreDb);
    return Math.min(most, band * bitsPerHz(signal / band));
  }

  /** Returns what reaches a user from the rivals: with the terrain, and no margin or drift. */
  private double interferenceHz(Position user) {
    double sum = 0;
    for (Position rival : rivals) {
      double lossDb =
          new BruteForce(scenario.toBuilder().driftMetres(0).build()).lossDb(rival, user, false);
      sum += signalHz(radio.uavPowerDbm(), lossDb - radio.marginDb());
    }
    return sum;
  }

  /** Returns the signal that would give a user the same ratio if there were only noise. */
  private double userSignalHz(double lossDb, double interferenceHz, double bandHz) {
    return hears(lossDb)
        ? signalHz(radio.uavPowerDbm(), lossDb) * (bandHz / (bandHz + interferenceHz))
        : 0;
  }

  private double userSignalHz(Position uav, Position user, double bandHz) {
    return userSignalHz(lossDb(uav, user, false), interferenceHz(user), bandHz);
  }

  private double userBps(double signalHz, double hz, double bandHz) {
    return hz * bitsPerHz(signalHz / (radio.power() == PowerModel.SHARED ? bandHz : hz));
  }

  /** Returns the bandwidth that a user needs with shared power, however much that is. */
  double sharedHz(Position uav, Position user, double bps, double bandHz) {
    return bps / userBps(userSignalHz(uav, user, bandHz), 1, bandHz);
  }

  /** The rate is concave in the bandwidth, so scaling down from enough stays at enough. */
  private double neededHz(double signalHz, double bps, double bandHz) {
    double hz = bandHz;
    for (int i = 0; i < 200; i++) {
      double next = hz * bps / userBps(signalHz, hz, bandHz);
      if (next > bandHz) {
        return Double.POSITIVE_INFINITY;
      }
      if (next > hz * (1 - 1e-11)) {
        break;
      }
      hz = next;
    }
    return hz;
  }

  /** Returns the largest profit at a position. */
  public double profitAt(Position uav) {
    double best = 0;
    for (Station station : feeds()) {
      best = new Walk(uav, station, best, null).floor;
    }
    return best;
  }

  /** Returns every plan at a position that earns more than {@code floor}. */
  public List<Sale> salesAbove(Position uav, double floor) {
    List<Sale> sales = new ArrayList<>();
    feeds().forEach(station -> new Walk(uav, station, floor, sales));
    return sales;
  }

  /** Returns whether a plan's rates, bandwidths and profit hold. */
  public boolean holds(Plan plan) {
    Station station = feed(plan.backhaul().station());
    double band = bandHz(station);
    double hz = 0;
    double bps = 0;
    double profit = 0;
    Set<String> served = new HashSet<>();
    for (Assignment sale : plan.assignments()) {
      User user = user(sale);
      double signal = userSignalHz(plan.uav(), user.position(), band);
      if (!served.add(sale.user())
          || !(userBps(signal, sale.bandwidthHz(), band) * ROUNDING >= sale.rateMbps() * 1e6)) {
        return false;
      }
      hz += sale.bandwidthHz();
      bps += sale.rateMbps() * 1e6;
      profit += user.willingness().get(scenario.tiersMbps().indexOf(sale.rateMbps()));
    }
    return hz <= band * ROUNDING
        && bps <= backhaulBps(plan.uav(), station) * ROUNDING
        && Math.abs(profit - plan.profit()) <= 1e-12 * profit;
  }

  private User user(Assignment sale) {
    return scenario.users().stream()
        .filter(u -> u.id().equals(sale.user()))
        .findFirst()
        .orElseThrow();
  }

  /** Returns what the sales of a plan for one drone have to spare. */
  public double spareDb(Plan plan) {
    return spareDb(plan.uav(), feed(plan.backhaul().station()), plan.assignments(), 0);
  }

  /**
   * Bisects for the largest further margin at which a position carries some sales, with the band
   * shared out afresh. It returns {@code floorDb} if that is more.
   */
  public double spareDb(Position uav, Station feed, List<Assignment> sales, double floorDb) {
    double band = bandHz(feed);
    double[] losses =
        sales.stream().mapToDouble(s -> lossDb(uav, user(s).position(), false)).toArray();
    double[] unwanted =
        sales.stream().mapToDouble(s -> interferenceHz(user(s).position())).toArray();
    double low = floorDb;
    double high = 400;
    for (double db = low + 1e-6; high - low > 2e-6; db = (low + high) / 2) {
      double hz = 0;
      double bps = 0;
      for (int i = 0; i < losses.length; i++) {
        double rate = sales.get(i).rateMbps() * 1e6;
        hz += neededHz(userSignalHz(losses[i] + db, unwanted[i], band), rate, band);
        bps += rate;
      }
      if (hz <= band * ROUNDING && bps <= backhaulBps(uav, feed, db) * ROUNDING) {
        low = db;
      } else {
        high = db;
      }
    }
    return low;
  }

  /** Tries each tier of each user. With no list to fill, it raises the floor to the best. */
  private final class Walk {
    private final Station station;
    private final List<Sale> sales;
    private final double[][] needs;
    private final double[] toCome;
    private final int[] tiers;
    private double floor;

    Walk(Position uav, Station station, double floor, List<Sale> sales) {
      this.station = station;
      this.floor = floor;
      this.sales = sales;
      int users = scenario.users().size();
      double band = bandHz(station);
      needs = new double[users][scenario.tiersMbps().size()];
      toCome = new double[users + 1];
      tiers = new int[users];
      for (int i = users - 1; i >= 0; i--) {
        User user = scenario.users().get(i);
        double signal = userSignalHz(uav, user.position(), band);
        double most = 0;
        for (int k = 0; k < needs[i].length; k++) {
          needs[i][k] = neededHz(signal, scenario.tiersMbps().get(k) * 1e6, band) + 0.002;
          most = needs[i][k] <= band ? Math.max(most, user.willingness().get(k)) : most;
        }
        toCome[i] = toCome[i + 1] + most;
      }
      walk(0, 0, 0, backhaulBps(uav, station) * (1 - SPARE) - users, band * (1 - SPARE));
    }

    private void walk(int user, double profit, double bps, double mostBps, double hzLeft) {
      if (profit + toCome[user] <= floor) {
        return;
      }
      if (user == tiers.length) {
        if (sales == null) {
          floor = profit;
        } else {
          sales.add(new Sale(station, Arrays.stream(tiers).boxed().toList(), profit, bps));
        }
        return;
      }
      for (int k = needs[user].length - 1; k >= 0; k--) {
        double total = bps + scenario.tiersMbps().get(k) * 1e6;
        double price = scenario.users().get(user).willingness().get(k);
        if (price > 0 && total <= mostBps && needs[user][k] <= hzLeft) {
          tiers[user] = k;
          walk(user + 1, profit + price, total, mostBps, hzLeft - needs[user][k]);
        }
      }
      tiers[user] = -1;
      walk(user + 1, profit, bps, mostBps, hzLeft);
    }
  }
}
