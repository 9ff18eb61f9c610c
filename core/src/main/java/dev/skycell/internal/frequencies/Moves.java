package dev.skycell.internal.frequencies;

import dev.skycell.internal.fleet.FleetProblem;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.space.Box;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random changes to a formation, for the annealing. One instance serves one thread. */
final class Moves {

  /** The longest step is this share of the area's side, and the shortest this share of that. */
  private static final double LONGEST = 0.25;

  private static final double SHORTEST = 0.02;

  /** Among more stations than this, a move looks at only so many. */
  private static final int MOST_STATIONS = 16;

  private final Demand demand;
  private final FleetProblem problem;
  private final int frequencies;
  private final int mostDrones;
  private final SplittableRandom random;

  Moves(Demand demand, int frequencies, int mostDrones, SplittableRandom random) {
    this.demand = demand;
    problem = demand.problem;
    this.frequencies = frequencies;
    this.mostDrones = mostDrones;
    this.random = random;
  }

  /**
   * Returns the drones after one change, or nothing if the change that it drew is not allowed.
   *
   * @param boldness up to 1. The less it is, the shorter are the steps, and the rarer all other
   *     changes
   */
  Optional<List<Transmitter>> from(List<Transmitter> before, double boldness) {
    List<Transmitter> drones = new ArrayList<>(before);
    double kind = random.nextDouble() / Math.sqrt(boldness);
    if (drones.isEmpty() || (kind < 0.1 && drones.size() < mostDrones)) {
      return place(drones, drones.size(), overAPlace(), random.nextInt(frequencies), 1);
    }
    int d = random.nextInt(drones.size());
    Transmitter drone = drones.remove(d);
    if (kind < 0.17) {
      int frequency = random.nextBoolean() ? drone.frequency() : random.nextInt(frequencies);
      return place(drones, d, overAPlace(), frequency, 1);
    }
    if (kind < 0.25 && frequencies > 1) {
      return Optional.of(retuned(drones, d, drone));
    }
    if (kind < 0.33 && frequencies > 1) {
      drones.add(
          d, drone.withReluctance(drone.reluctance() * Math.exp(0.3 * random.nextGaussian())));
      return Optional.of(drones);
    }
    if (kind > 0.33 && kind < 0.34) {
      // A drone may do more harm than good.
      return Optional.of(drones);
    }
    return place(
        drones, d, near(drone.position(), boldness), drone.frequency(), drone.reluctance());
  }

  /** Puts a drone back on another frequency, and perhaps gives its own to a drone from there. */
  private List<Transmitter> retuned(List<Transmitter> others, int index, Transmitter drone) {
    int frequency = (drone.frequency() + 1 + random.nextInt(frequencies - 1)) % frequencies;
    int[] there =
        IntStream.range(0, others.size())
            .filter(d -> others.get(d).frequency() == frequency)
            .toArray();
    if (there.length > 0 && random.nextInt(3) > 0) {
      int other = there[random.nextInt(there.length)];
      others.set(other, others.get(other).on(drone.frequency()));
    }
    others.add(index, drone.on(frequency));
    return others;
  }

  private Position overAPlace() {
    Position at =
        problem.places().positions().get(demand.places[random.nextInt(demand.places.length)]);
    AltitudeRange heights = problem.region().heights();
    double z = heights.min() + (heights.max() - heights.min()) * 1.5 * random.nextDouble();
    return problem.region().nearest(at.x(), at.y(), z);
  }

  private Position near(Position at, double boldness) {
    Box region = problem.region();
    double share = boldness * Math.pow(SHORTEST, random.nextDouble());
    double metres = LONGEST * share * region.longestSide();
    double climb = random.nextInt(3) == 0 ? Math.sqrt(share) * region.height() / 2 : 0;
    return region.nearest(
        at.x() + metres * random.nextGaussian(),
        at.y() + metres * random.nextGaussian(),
        at.z() + climb * random.nextGaussian());
  }

  private Optional<List<Transmitter>> place(
      List<Transmitter> others, int index, Position wanted, int frequency, double reluctance) {
    Position at = problem.airspace().settled(wanted);
    List<Position> taken = others.stream().map(Transmitter::position).toList();
    if (!problem.airspace().allows(at)
        || problem.separation().aroundPositions(taken).excludes(at)) {
      return Optional.empty();
    }
    return strongestFree(others, at)
        .map(
            station -> {
              others.add(index, demand.transmitter(at, station, frequency, reluctance));
              return others;
            });
  }

  /** Now and then it takes a weaker one, which leaves the strongest to another drone. */
  private Optional<BackhaulLink> strongestFree(List<Transmitter> others, Position at) {
    Map<BackhaulLink, Integer> taken = new HashMap<>();
    others.forEach(drone -> taken.merge(drone.station(), 1, Integer::sum));
    List<BackhaulLink> free =
        problem.links().stations().stream()
            .filter(link -> taken.getOrDefault(link, 0) < link.channels())
            .sorted(
                Comparator.comparingDouble(link -> link.mast().map(at::groundDistance).orElse(0.0)))
            .limit(MOST_STATIONS)
            .toList();
    return free.size() > 1 && random.nextInt(10) == 0
        ? Optional.of(free.get(random.nextInt(free.size())))
        : free.stream().max(Comparator.comparingDouble(link -> link.capacity(at)));
  }
}
