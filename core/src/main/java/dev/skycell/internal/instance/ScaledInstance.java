package dev.skycell.internal.instance;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.allocation.Problem;
import dev.skycell.internal.allocation.SpareCapacity;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.links.Band;
import dev.skycell.internal.links.FlatGround;
import dev.skycell.internal.links.Interference;
import dev.skycell.internal.links.LinkBudget;
import dev.skycell.internal.links.Links;
import dev.skycell.internal.links.LossBound;
import dev.skycell.internal.links.OverTerrain;
import dev.skycell.internal.links.WithInterference;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.space.Box;
import dev.skycell.plan.Assignment;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.User;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A scenario as links and a whole-number objective, and the way back to a plan. Immutable. */
public final class ScaledInstance {
  private final Scenario scenario;
  private final Places places;
  private final Links links;
  private final PriceScale prices;
  private final Problem problem;

  /** Converts a scenario. */
  public ScaledInstance(Scenario scenario) {
    this(scenario, new Places(scenario.crowd()), null);
  }

  private ScaledInstance(Scenario scenario, Places places, @Nullable Links earlier) {
    this(scenario, places, linksOf(scenario, places, earlier), Double.POSITIVE_INFINITY);
  }

  private ScaledInstance(Scenario scenario, Places places, Links links, double bound) {
    this(scenario, places, links, scale(scenario, places, links, bound));
  }

  private ScaledInstance(Scenario scenario, Places places, Links links, PriceScale prices) {
    this.scenario = scenario;
    this.places = places;
    this.links = links;
    this.prices = prices;
    problem = new Problem(links, prices.objective());
  }

  /** The links see one user for each place. */
  private static Links linksOf(Scenario scenario, Places places, @Nullable Links earlier) {
    Scenario sampled =
        places.size() == scenario.users().size()
            ? scenario
            : scenario.toBuilder().users(places.samples()).build();
    if (earlier instanceof OverTerrain hills) {
      return new OverTerrain(sampled, hills);
    }
    return scenario.terrain().isPresent() ? new OverTerrain(sampled) : new FlatGround(sampled);
  }

  /**
   * Converts a variant of this scenario that has the same terrain, without preparing that again.
   */
  public ScaledInstance variant(Scenario changed) {
    return new ScaledInstance(changed, new Places(changed.crowd()), links);
  }

  /** Returns the same, given that no plan earns more than a bound, so no price above it counts. */
  public ScaledInstance boundedBy(double bound) {
    return prices.largest() <= bound ? this : new ScaledInstance(scenario, places, links, bound);
  }

  /**
   * Returns what a drone on some station sees, while others on its frequency are at some positions.
   */
  public ScaledInstance amid(List<Position> interferers, String station) {
    if (interferers.isEmpty()) {
      return this;
    }
    return new ScaledInstance(
        scenario,
        places,
        new WithInterference(links, link(station), new Interference(scenario.radio()), interferers),
        prices);
  }

  /** Returns the link that has an id. */
  public BackhaulLink link(String station) {
    return links.stations().stream()
        .filter(link -> link.id().equals(station))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("the plan's station is not in the scenario"));
  }

  /** Where prices must be rounded, those that nobody can be sold must not set the unit. */
  private static PriceScale scale(Scenario scenario, Places places, Links links, double bound) {
    List<User> users = places.samples();
    int tiers = links.tiers().count();
    double[] asked = new double[tiers * users.size()];
    for (int i = 0; i < asked.length; i++) {
      double price = users.get(i / tiers).willingness().get(i % tiers);
      asked[i] = price <= bound ? price : 0;
    }
    PriceScale scale = new PriceScale(asked, places.counts(), tiers);
    if (scale.isExact() || !links.isBounded()) {
      return scale;
    }
    List<BackhaulLink> stations = links.stations();
    Band widest = stations.get(0).band().bounding(stations.get(stations.size() - 1).band());
    LossBound anywhere = links.lossOver(new Box(scenario.area(), scenario.altitude()), 1e-6);
    for (int user = 0; user < users.size(); user++) {
      double loss = anywhere.least(user);
      for (int tier = 0; tier < tiers; tier++) {
        // Twice the band is a margin for any rounding.
        if (widest.need(tier, loss) > 2.0 * (double) widest.boundCapacity()) {
          asked[user * tiers + tier] = 0;
        }
      }
    }
    return new PriceScale(asked, places.counts(), tiers);
  }

  public Scenario scenario() {
    return scenario;
  }

  public Places places() {
    return places;
  }

  public Links links() {
    return links;
  }

  public PriceScale prices() {
    return prices;
  }

  public Problem problem() {
    return problem;
  }

  /** Returns what a plan's users pay at the prices as given, taken as the decimals written. */
  public double earnings(Allocation allocation) {
    return earnings(allocation.tags());
  }

  double earnings(int[] tags) {
    BigDecimal paid = BigDecimal.ZERO;
    for (int tag : tags) {
      User user = places.samples().get(Shortlist.placeOf(tag));
      paid = paid.add(BigDecimal.valueOf(user.willingness().get(Shortlist.tierOf(tag))));
    }
    return paid.doubleValue();
  }

  /** Returns the places that have users whom a plan leaves out. */
  public int[] unserved(FleetPlan plan) {
    int[] left = usersLeft(plan);
    return IntStream.range(0, left.length).filter(place -> left[place] > 0).toArray();
  }

  /** Returns how many users a plan leaves out at each place. */
  public int[] usersLeft(FleetPlan plan) {
    int[] counts = places.counts();
    plan.drones().stream()
        .flatMap(drone -> drone.assignments().stream())
        .mapToInt(sale -> places.of(sale.user()))
        .filter(place -> place >= 0)
        .forEach(place -> counts[place]--);
    return counts;
  }

  /** Reads a plan back, without any sale that the scenario does not offer. */
  public Allocation toAllocation(Plan plan) {

    int[] tags =
        plan.assignments().stream()
            .filter(
                sale ->
                    places.of(sale.user()) >= 0 && scenario.tiersMbps().contains(sale.rateMbps()))
            .mapToInt(
                sale ->
                    Shortlist.tag(
                        places.of(sale.user()), scenario.tiersMbps().indexOf(sale.rateMbps())))
            .toArray();
    return new Allocation(plan.uav(), link(plan.backhaul().station()), tags, 0)
        .under(problem.objective());
  }

  /** Writes an allocation out in the scenario's own terms. */
  public Plan toPlan(
      Allocation allocation, Status status, OptionalDouble upperBound, Plan.Run run) {
    OptionalInt frequency =
        scenario.frequencies().isPresent() ? OptionalInt.of(1) : OptionalInt.empty();
    return toPlan(allocation, places.new Queue(), frequency, status, upperBound, run);
  }

  /** Does the same for one drone of a fleet, with the users whom the others have left. */
  Plan toPlan(
      Allocation allocation,
      Places.Queue queue,
      OptionalInt frequency,
      Status status,
      OptionalDouble upperBound,
      Plan.Run run) {
    Position uav = allocation.position();
    BackhaulLink link = allocation.station();
    List<Assignment> assignments = new ArrayList<>();
    BigDecimal usedMbps = BigDecimal.ZERO;
    double usedBand = 0;
    SortedMap<Integer, Integer> tagsByUser = new TreeMap<>();
    IntStream.of(allocation.tags())
        .sorted()
        .forEach(tag -> tagsByUser.put(queue.next(Shortlist.placeOf(tag)), tag));
    for (Map.Entry<Integer, Integer> sale : tagsByUser.entrySet()) {
      User user = scenario.users().get(sale.getKey());
      int tag = sale.getValue();
      int tier = Shortlist.tierOf(tag);
      double rateMbps = scenario.tiersMbps().get(tier);
      double price = user.willingness().get(tier);
      double need = link.band().planNeed(tier, links.loss(Shortlist.placeOf(tag), uav));
      assignments.add(
          new Assignment(
              user.id(),
              rateMbps,
              link.band().toHz(need),
              price,
              links.terrainLossDb(uav, user.position())));
      usedMbps = usedMbps.add(BigDecimal.valueOf(rateMbps));
      usedBand += need;
    }
    return new Plan(
        status,
        earnings(allocation),
        upperBound,
        uav,
        new Plan.Backhaul(
            link.id(),
            link.capacity(uav) / 1e6,
            usedMbps.doubleValue(),
            link.mast().map(mast -> links.terrainLossDb(uav, mast)).orElse(OptionalDouble.empty())),
        new Plan.Access(link.band().hz(), link.band().toHz(usedBand), frequency),
        assignments,
        run,
        spareDb(allocation),
        Optional.empty(),
        Optional.empty());
  }

  /** Rounds down to a thousandth. */
  private OptionalDouble spareDb(Allocation allocation) {
    if (allocation.tags().length == 0) {
      return OptionalDouble.empty();
    }
    double nats =
        new SpareCapacity(links, allocation.station(), allocation.tags())
            .spareNats(allocation.position());
    return OptionalDouble.of(Math.floor(1000 * nats / LinkBudget.NATS_PER_DB) / 1000);
  }
}
