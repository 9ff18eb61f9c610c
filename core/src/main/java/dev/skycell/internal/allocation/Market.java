package dev.skycell.internal.allocation;

import dev.skycell.scenario.Area;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * A scenario in flat arrays and whole numbers. Immutable.
 *
 * <p>Rates are in bit/s. Prices are rounded at the tenth digit of the largest and then divided by
 * their gcd, so one unit is the least by which two profits can differ.
 */
public final class Market {
  private static final int PRICE_DIGITS = 10;

  private final Scenario scenario;
  private final LinkBudget link;
  private final int tiers;
  private final double[] coordinates;
  private final long[] profits;
  private final BigDecimal unit;
  private final long[] planRates;
  private final long[] boundRates;
  private final long rateStep;
  private final long planRateStep;
  private final List<Tower> towers;
  private final Shortlist everyone;
  private final Lookalikes lookalikes;
  private final long leastRate;
  private final long profitCeiling;

  /** Converts a scenario. */
  public Market(Scenario scenario) {
    this.scenario = scenario;
    link = new LinkBudget(scenario.radio());
    tiers = scenario.tiersMbps().size();
    planRates = rates(scenario, RoundingMode.CEILING);
    boundRates = rates(scenario, RoundingMode.FLOOR);
    rateStep = gcd(boundRates);
    leastRate = Arrays.stream(boundRates).min().orElseThrow();
    planRateStep = gcd(planRates);
    List<User> users = scenario.users();
    coordinates = new double[3 * users.size()];
    profits = new long[tiers * users.size()];
    int shift = priceShift(users);
    lookalikes = new Lookalikes(scenario);
    Shortlist.Builder paying = new Shortlist.Builder(users.size());
    for (int i : lookalikes.byKind()) {
      Position position = users.get(i).position();
      coordinates[3 * i] = position.x();
      coordinates[3 * i + 1] = position.y();
      coordinates[3 * i + 2] = position.z();
      int tierBits = 0;
      for (int k = 0; k < tiers; k++) {
        profits[i * tiers + k] =
            whole(users.get(i).willingness().get(k), shift, RoundingMode.HALF_EVEN);
        tierBits |= profits[i * tiers + k] > 0 ? 1 << k : 0;
      }
      paying.add(i, tierBits);
    }
    long divisor = gcd(profits);
    Arrays.setAll(profits, i -> profits[i] / divisor);
    unit = BigDecimal.valueOf(divisor, shift);
    profitCeiling = sumOfHighest();
    everyone = paying.build();
    towers = towers(scenario, link);
  }

  /** Returns the power of ten that gives the largest price {@link #PRICE_DIGITS} digits. */
  private static int priceShift(List<User> users) {
    double largest = 0;
    for (User user : users) {
      for (double price : user.willingness()) {
        largest = Math.max(largest, price);
      }
    }
    BigDecimal decimal = BigDecimal.valueOf(largest);
    return PRICE_DIGITS - (decimal.precision() - decimal.scale());
  }

  /** Returns {@code value·10^shift}, taking the value as the decimal that a person wrote. */
  static long whole(double value, int shift, RoundingMode rounding) {
    return BigDecimal.valueOf(value)
        .scaleByPowerOfTen(shift)
        .setScale(0, rounding)
        .longValueExact();
  }

  private static long[] rates(Scenario scenario, RoundingMode rounding) {
    return scenario.tiersMbps().stream().mapToLong(mbps -> whole(mbps, 6, rounding)).toArray();
  }

  private static long gcd(long[] values) {
    long gcd = 0;
    for (long value : values) {
      gcd = gcd != 0 && value % gcd == 0 ? gcd : ArithmeticUtils.gcd(gcd, value);
    }
    return Math.max(1, gcd);
  }

  /** Lists the stations by falling band, without those that repeat another in all but name. */
  private static List<Tower> towers(Scenario scenario, LinkBudget link) {
    Map<Double, Band> bands = new HashMap<>();
    Set<List<Double>> seen = new HashSet<>();
    List<Tower> towers = new ArrayList<>();
    for (Station station : scenario.stations()) {
      Position at = station.position();
      if (seen.add(List.of(at.x(), at.y(), at.z(), station.bandwidthMhz(), station.powerDbm()))) {
        Band band =
            bands.computeIfAbsent(
                station.bandwidthMhz(), mhz -> new Band(link, scenario.tiersMbps(), station));
        towers.add(new Tower(station, link, band));
      }
    }
    towers.sort(Comparator.comparingDouble(tower -> -tower.station().bandwidthMhz()));
    return List.copyOf(towers);
  }

  public Scenario scenario() {
    return scenario;
  }

  public LinkBudget link() {
    return link;
  }

  /** Returns the stations, by falling band. */
  public List<Tower> towers() {
    return towers;
  }

  /** Returns every option that earns something. */
  public Shortlist everyone() {
    return everyone;
  }

  /**
   * Leaves out users whom a best plan over some ground, with at most some total rate, need not
   * serve.
   */
  public Shortlist thin(Shortlist shortlist, Area ground, long rateBps) {
    return lookalikes.thin(shortlist, ground, rateBps / leastRate);
  }

  public double x(int user) {
    return coordinates[3 * user];
  }

  public double y(int user) {
    return coordinates[3 * user + 1];
  }

  public double z(int user) {
    return coordinates[3 * user + 2];
  }

  /** Returns the loss from a position to a user, in the {@link LinkBudget}'s terms. */
  public double loss(int user, Position uav) {
    double dx = uav.x() - x(user);
    double dy = uav.y() - y(user);
    return link.loss(Math.sqrt(dx * dx + dy * dy), Math.abs(uav.z() - z(user)));
  }

  /** Returns what a user pays for a tier, in whole units. */
  public long profit(int user, int tier) {
    return profits[user * tiers + tier];
  }

  /** Returns the sum of each user's highest price, which no plan exceeds. */
  public long profitCeiling() {
    return profitCeiling;
  }

  private long sumOfHighest() {
    long total = 0;
    for (int from = 0; from < profits.length; from += tiers) {
      long highest = 0;
      for (int k = 0; k < tiers; k++) {
        highest = Math.max(highest, profits[from + k]);
      }
      total += highest;
    }
    return total;
  }

  /** Returns whole units in the scenario's own currency. */
  public double money(long units) {
    return unit.multiply(BigDecimal.valueOf(units)).doubleValue();
  }

  /** Returns a tier's rate rounded up, for a plan. */
  public long planRate(int tier) {
    return planRates[tier];
  }

  /** Returns a tier's rate rounded down, for a bound. */
  public long boundRate(int tier) {
    return boundRates[tier];
  }

  /** Returns the gcd of the bound rates: every total is a multiple of it. */
  public long rateStep() {
    return rateStep;
  }

  long planRateStep() {
    return planRateStep;
  }

  /** Returns the largest multiple of {@link #rateStep} within a capacity. */
  public long stepBelow(double capacityBps) {
    return (long) capacityBps / rateStep * rateStep;
  }
}
