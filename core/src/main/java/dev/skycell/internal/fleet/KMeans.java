package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.engine.SearchLimits;
import dev.skycell.internal.engine.SearchRequest;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.space.Box;
import dev.skycell.internal.space.Exclusion;
import dev.skycell.knapsack.Deadline;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;

/**
 * The usual baseline: a drone over the centre of each k-means cluster of the users. In order of
 * falling demand, each cluster takes the station and altitude that are best for its own users.
 */
public final class KMeans {

  private static final int TRIALS = 10;
  private static final int SAMPLE = 2000;

  private final FleetProblem problem;

  /** The places whose users would pay, and where each of those is. */
  private final int[] places;

  private final List<Position> points;
  private final long seed;
  private final SearchLimits limits;

  /** Takes the limits of each search for an altitude. */
  public KMeans(FleetProblem problem, long seed, SearchLimits limits) {
    this.problem = problem;
    this.seed = seed;
    this.limits = limits;
    places = problem.objective().payingPlaces();
    points = IntStream.of(places).mapToObj(problem.places().positions()::get).toList();
  }

  /** Places at most some drones. Once the time is up, it adds no more to the first. */
  public Fleet place(int drones, Workers workers) {
    int count = Math.min(Math.min(drones, problem.channels()), spots(points));
    Clusters clusters = bestOfTrials(count);
    List<BitSet> members = Stream.generate(BitSet::new).limit(count).toList();
    long[] demands = new long[count];
    for (int p = 0; p < places.length; p++) {
      members.get(clusters.clusterOf(p)).set(places[p]);
      demands[clusters.clusterOf(p)] +=
          problem.objective().count(places[p]) * problem.objective().highest(places[p]);
    }
    Fleet fleet = Fleet.EMPTY;
    for (int c :
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingLong(each -> -demands[each]))
            .toList()) {
      if (fleet.size() == 0 || !limits.deadline().expired()) {
        Objective own = problem.objective().only(members.get(c));
        fleet =
            above(clusters.centre(c), own, fleet, workers.alone()).map(fleet::with).orElse(fleet);
      }
    }
    return workers.alone().refilled(fleet, limits.deadline());
  }

  private static int spots(List<Position> points) {
    return (int)
        points.stream().map(at -> new Point(at.x() + 0.0, at.y() + 0.0)).distinct().count();
  }

  /** Returns the centres of at most some clusters, from one quick run on a sample of the places. */
  static List<Point> centres(FleetProblem problem, int most, Deadline deadline) {
    int[] paying = problem.objective().payingPlaces();
    int[] sample =
        IntStream.iterate(0, p -> p < paying.length, p -> p + 1 + paying.length / SAMPLE)
            .map(p -> paying[p])
            .toArray();
    List<Position> points =
        IntStream.of(sample).mapToObj(problem.places().positions()::get).toList();
    int count = Math.min(most, spots(points));
    Clusters clusters =
        new Clusters(
            points,
            IntStream.of(sample).map(problem.objective()::count).toArray(),
            count,
            new Well19937c(0),
            deadline);
    return IntStream.range(0, count).mapToObj(clusters::centre).toList();
  }

  private Clusters bestOfTrials(int count) {
    int[] weights = IntStream.of(places).map(problem.objective()::count).toArray();
    RandomGenerator random = new Well19937c(seed);
    Deadline deadline = limits.deadline();
    Clusters best = new Clusters(points, weights, count, random, deadline);
    for (int trial = 1; trial < TRIALS && !deadline.expired(); trial++) {
      Clusters next = new Clusters(points, weights, count, random, deadline);
      best = next.scatter() < best.scatter() ? next : best;
    }
    return best;
  }

  private Optional<Allocation> above(Point centre, Objective own, Fleet fleet, Worker worker) {
    Position low =
        problem.airspace().nearestAllowed(problem.region().nearest(centre.x(), centre.y(), 0));
    Box vertical =
        Box.between(low, new Position(low.x(), low.y(), problem.region().heights().max()));
    List<BackhaulLink> stations = problem.stationsLeftBy(fleet.drones());
    Exclusion taken = problem.separation().around(fleet.drones());
    SearchRequest request =
        new SearchRequest(vertical, stations, own).outside(taken).within(limits);
    if (!taken.excludes(low)) {
      request = request.from(worker.allocate(own, stations.get(0), low, limits.deadline()));
    }
    return worker.search(request).best();
  }
}
