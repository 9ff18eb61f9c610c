package dev.skycell.scenario;

import dev.skycell.internal.validation.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;

/**
 * Draws scenarios as in the paper: uniform stations, clustered users, and willingness that rises by
 * a uniform 0 to 1 for each further Mbps. Positions are rounded to 0.1 m, and prices to 4 decimals.
 *
 * @param users how many users
 * @param tiersMbps the rates on offer
 * @param stations how many stations
 * @param sideMetres the side of the square area
 * @param clustering how the users gather
 */
public record ScenarioGenerator(
    int users, List<Double> tiersMbps, int stations, double sideMetres, Clustering clustering) {

  /** Checks the values. */
  public ScenarioGenerator {
    tiersMbps = List.copyOf(tiersMbps);
    Require.tiers(tiersMbps, Scenario.MAX_TIERS);
    Require.between("users", users, 0, Require.MAX_ROWS);
    Require.between("stations", stations, 1, 1_000_000);
    Require.between("sideMetres", sideMetres, 1, 100_000);
  }

  /** Returns the paper's design: 4 stations on a 1,500 m square. */
  public static ScenarioGenerator paper(int users, List<Double> tiersMbps) {
    return new ScenarioGenerator(users, tiersMbps, 4, 1500, Clustering.DEFAULT);
  }

  /** Draws the scenario of a seed, which is the same on every machine and in every release. */
  public Scenario generate(long seed) {
    RandomGenerator random = new Well19937c(seed);
    List<Station> towers = new ArrayList<>();
    for (int j = 1; j <= stations; j++) {
      towers.add(new Station("g" + j, anywhere(random)));
    }
    int parentCount =
        clustering.minParents()
            + random.nextInt(clustering.maxParents() - clustering.minParents() + 1);
    List<Position> parents = Stream.generate(() -> anywhere(random)).limit(parentCount).toList();
    double share =
        clustering.minShare()
            + random.nextDouble() * (clustering.maxShare() - clustering.minShare());
    List<User> people = new ArrayList<>();
    for (int i = 0; i < users; i++) {
      Position position =
          i < Math.round(share * users)
              ? near(parents.get(random.nextInt(parentCount)), random)
              : anywhere(random);
      people.add(new User("u" + (i + 1), position, willingness(random)));
    }
    return Scenario.builder()
        .area(new Area(0, sideMetres, 0, sideMetres))
        .tiersMbps(tiersMbps)
        .stations(towers)
        .users(people)
        .build();
  }

  private Position anywhere(RandomGenerator random) {
    return onGround(random.nextDouble() * sideMetres, random.nextDouble() * sideMetres);
  }

  private Position near(Position parent, RandomGenerator random) {
    return onGround(
        parent.x() + clustering.spreadMetres() * random.nextGaussian(),
        parent.y() + clustering.spreadMetres() * random.nextGaussian());
  }

  private Position onGround(double x, double y) {
    return new Position(inside(x), inside(y), 0);
  }

  private double inside(double metres) {
    return Math.min(sideMetres, Math.max(0, Math.round(metres * 10) / 10.0));
  }

  private List<Double> willingness(RandomGenerator random) {
    Double[] prices = new Double[tiersMbps.size()];
    double price = 0;
    double previousMbps = 0;
    for (double mbps : tiersMbps.stream().sorted().toList()) {
      price += (mbps - previousMbps) * random.nextDouble();
      prices[tiersMbps.indexOf(mbps)] = Math.round(price * 1e4) / 1e4;
      previousMbps = mbps;
    }
    return List.of(prices);
  }
}
