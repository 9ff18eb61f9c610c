package dev.skycell.internal.fleet;

import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.space.Box;
import dev.skycell.knapsack.Deadline;
import dev.skycell.scenario.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Splits a branch in two, so that neither part allows the master's fractional fleet. The choice
 * affects only speed, since {@link Quotas} and {@link Pairing} lose no fleet whatever they are
 * asked.
 */
final class FleetBranching {
  /** The least score (the weight separated, times metres apart) that makes a split worthwhile. */
  private static final double LEAST_SCORE = 0.5;

  /** A split by station, or by a cell that exists, scores as if its sides were this far apart. */
  private static final double STATION_METRES = 400;

  private static final double CELL_METRES = 100;

  /** A pair is worth a split if at least this much weight serves both, and as much only one. */
  private static final double LEAST_PAIR = 0.1;

  /** With more users than this to a drone, one pair of them hardly matters. */
  private static final int FEW_USERS = 16;

  /** The master is solved for both parts of this many of the best-looking splits. */
  private static final int TRIALS = 5;

  /** A part counts as lowering the master by at least this share, so that the other still tells. */
  private static final double LEAST_DROP = 1e-4;

  private record Split(double score, Supplier<List<Quotas>> parts) {}

  private final Quotas quotas;
  private final List<Split> splits = new ArrayList<>();

  private FleetBranching(Quotas quotas) {
    this.quotas = quotas;
  }

  /** Returns the parts, or none if the fractional fleet is as good as whole. */
  static List<FleetBranch> split(
      FleetBranch branch, FleetProblem problem, RestrictedMaster master, Deadline deadline) {
    List<RestrictedMaster.Share> fleet = master.used();
    Optional<Pairing> pair = branch.whole() ? pair(problem.objective(), fleet) : Optional.empty();
    if (pair.isPresent()) {
      Pairing apart = pair.get();
      return List.of(
          branch.keeping(new Pairing(apart.first(), apart.second(), true)), branch.keeping(apart));
    }
    FleetBranching branching = new FleetBranching(branch.quotas());
    grouped(fleet, share -> share.placement().station())
        .forEach(
            (station, own) ->
                branching.consider(
                    weight(own), STATION_METRES, most -> branch.quotas().byStation(station, most)));
    grouped(fleet, RestrictedMaster.Share::cell).forEach(branching::considerCell);
    branching.splits.sort(Comparator.comparingDouble(split -> -split.score));
    List<FleetBranch> best = List.of();
    double most = -1;
    for (Split split : branching.splits.subList(0, Math.min(TRIALS, branching.splits.size()))) {
      List<FleetBranch> parts = split.parts.get().stream().map(branch::within).toList();
      double score = split.score;
      for (FleetBranch part : parts) {
        score *= Math.max(LEAST_DROP, 1 - master.valueWithin(part) / master.value());
      }
      if (score > most) {
        most = score;
        best = parts;
      }
    }
    return best;
  }

  private static <K> Map<K, List<RestrictedMaster.Share>> grouped(
      List<RestrictedMaster.Share> fleet, Function<RestrictedMaster.Share, K> key) {
    return fleet.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private static double weight(List<RestrictedMaster.Share> shares) {
    return shares.stream().mapToDouble(RestrictedMaster.Share::weight).sum();
  }

  /** Finds the two lone users who are most evenly served together and apart. */
  private static Optional<Pairing> pair(Objective objective, List<RestrictedMaster.Share> fleet) {
    int places = objective.placeCount();
    double[] served = new double[places];
    Map<Long, Double> together = new LinkedHashMap<>();
    for (RestrictedMaster.Share share : fleet) {
      int[] tags = share.column().drone().orElseThrow().tags();
      if (tags.length > FEW_USERS) {
        return Optional.empty();
      }
      int[] lone =
          IntStream.of(tags)
              .map(Shortlist::placeOf)
              .filter(place -> objective.count(place) == 1)
              .sorted()
              .toArray();
      for (int a = 0; a < lone.length; a++) {
        served[lone[a]] += share.weight();
        for (int b = a + 1; b < lone.length; b++) {
          together.merge((long) lone[a] * places + lone[b], share.weight(), Double::sum);
        }
      }
    }
    Optional<Pairing> best = Optional.empty();
    double most = 0;
    for (Map.Entry<Long, Double> pair : together.entrySet()) {
      int first = (int) (pair.getKey() / places);
      int second = (int) (pair.getKey() % places);
      double both = pair.getValue();
      double one = served[first] + served[second] - 2 * both;
      double score =
          Math.min(both, 1 - both)
              * Math.min(1, one)
              * (double) (objective.highest(first) + objective.highest(second));
      if (Math.min(both, one) > LEAST_PAIR && score > most) {
        most = score;
        best = Optional.of(new Pairing(first, second, false));
      }
    }
    return best;
  }

  /** Scores a split by how far the weight that it caps is from whole. */
  private void consider(double weight, double metres, IntFunction<List<Quotas>> parts) {
    double score = Math.abs(weight - Math.rint(weight)) * metres;
    if (score > LEAST_SCORE && weight < quotas.drones()) {
      splits.add(new Split(score, () -> parts.apply((int) weight)));
    }
  }

  /** Tries the cell itself, and each side of each cut between its drones. */
  private void considerCell(int cell, List<RestrictedMaster.Share> shares) {
    Box box = quotas.cells().get(cell).box();
    double total = weight(shares);
    consider(total, CELL_METRES, most -> quotas.byBox(cell, box, most));
    for (int axis = 0; axis < 3; axis++) {
      int across = axis;
      List<RestrictedMaster.Share> sorted =
          shares.stream()
              .sorted(Comparator.comparingDouble(share -> along(across, share)))
              .toList();
      double moment =
          sorted.stream().mapToDouble(share -> share.weight() * along(across, share)).sum();
      double below = 0;
      double momentBelow = 0;
      for (int s = 0; s + 1 < sorted.size(); s++) {
        double low = along(axis, sorted.get(s));
        double high = along(axis, sorted.get(s + 1));
        below += sorted.get(s).weight();
        momentBelow += sorted.get(s).weight() * low;
        double apart = (moment - momentBelow) / (total - below) - momentBelow / below;
        double metres = Math.sqrt(apart * (high - low));
        double at = (low + high) / 2;
        consider(below, metres, most -> quotas.byBox(cell, box.cutAcross(across, at).get(0), most));
        consider(
            total - below,
            metres,
            most -> quotas.byBox(cell, box.cutAcross(across, at).get(1), most));
      }
    }
  }

  private static double along(int axis, RestrictedMaster.Share share) {
    Position at = share.placement().position();
    return axis == 0 ? at.x() : axis == 1 ? at.y() : at.z();
  }
}
