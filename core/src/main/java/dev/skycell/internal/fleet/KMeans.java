package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.engine.SearchLimits;
import dev.skycell.internal.engine.SearchRequest;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.space.Box;
import dev.skycell.internal.space.Exclusion;
import dev.skycell.scenario.Position;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.ml.clustering.CentroidCluster;
import org.apache.commons.math3.ml.clustering.Clusterable;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;

/**
 * The usual baseline: a drone over the centre of each k-means cluster of the users. In order of
 * falling demand, each cluster takes the station and altitude that are best for its own users.
 */
public final class KMeans {

  private static final int ITERATIONS = 100;
  private static final int TRIALS = 10;

  private record Member(int user, Position at) implements Clusterable {
    @Override
    public double[] getPoint() {
      return new double[] {at.x(), at.y()};
    }
  }

  private final FleetProblem problem;
  private final List<Member> members;
  private final long seed;
  private final SearchLimits limits;

  /** Takes every user's position, and the limits of each search for an altitude. */
  public KMeans(FleetProblem problem, List<Position> users, long seed, SearchLimits limits) {
    this.problem = problem;
    this.seed = seed;
    this.limits = limits;
    members =
        IntStream.range(0, users.size())
            .filter(user -> problem.objective().highest(user) > 0)
            .mapToObj(user -> new Member(user, users.get(user)))
            .toList();
  }

  /** Places at most some drones. */
  public Fleet place(int drones, Workers workers) {
    long spots =
        members.stream()
            .map(member -> List.of(member.at.x() + 0.0, member.at.y() + 0.0))
            .distinct()
            .count();
    int count = (int) Math.min(Math.min(drones, problem.channels()), spots);
    Fleet fleet = Fleet.EMPTY;
    for (CentroidCluster<Member> cluster : clusters(count)) {
      Optional<Allocation> drone = above(cluster, fleet, workers.alone());
      fleet = drone.isPresent() ? fleet.with(drone.get()) : fleet;
    }
    return workers.alone().refilled(fleet, fleet.drones(), limits.deadline());
  }

  private List<CentroidCluster<Member>> clusters(int count) {
    if (count == 0) {
      return List.of();
    }
    KMeansPlusPlusClusterer<Member> clusterer =
        new KMeansPlusPlusClusterer<>(
            count,
            ITERATIONS,
            new EuclideanDistance(),
            new Well19937c(seed),
            KMeansPlusPlusClusterer.EmptyClusterStrategy.FARTHEST_POINT);
    List<CentroidCluster<Member>> best = clusterer.cluster(members);
    for (int trial = 1; trial < TRIALS && !limits.deadline().expired(); trial++) {
      List<CentroidCluster<Member>> next = clusterer.cluster(members);
      best = scatter(next) < scatter(best) ? next : best;
    }
    return best.stream().sorted(Comparator.comparingLong(this::demand).reversed()).toList();
  }

  private static double scatter(List<CentroidCluster<Member>> clusters) {
    double sum = 0;
    for (CentroidCluster<Member> cluster : clusters) {
      for (Member member : cluster.getPoints()) {
        sum += Math.pow(MathArrays.distance(member.getPoint(), cluster.getCenter().getPoint()), 2);
      }
    }
    return sum;
  }

  private long demand(CentroidCluster<Member> cluster) {
    return cluster.getPoints().stream()
        .mapToLong(member -> problem.objective().highest(member.user))
        .sum();
  }

  private Optional<Allocation> above(CentroidCluster<Member> cluster, Fleet fleet, Worker worker) {
    long[] charges = new long[problem.links().userCount()];
    Arrays.setAll(charges, problem.objective()::highest);
    cluster.getPoints().forEach(member -> charges[member.user] = 0);
    Objective own = problem.objective().less(charges);
    double[] centre = cluster.getCenter().getPoint();
    Position low =
        problem.airspace().nearestAllowed(problem.region().nearest(centre[0], centre[1], 0));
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
