package dev.skycell.internal.fleet;

import dev.skycell.scenario.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Splits a branch so that no part allows the master's fractional fleet. Any split is valid, since a
 * fleet has a whole number of drones on a station, and on each side of a cut.
 */
final class QuotaBranching {

  /** The least score (the weight separated, times metres apart) that makes a split worthwhile. */
  private static final double LEAST_SCORE = 0.5;

  /** A split by station scores as if the two sides were this far apart. */
  private static final double STATION_METRES = 400;

  private static final double LEAST_WEIGHT = 1e-3;

  private record Split(Quota quota, List<List<Quota>> ways, double score) {}

  private QuotaBranching() {}

  /** Returns the quotas of each part, or no part if the fractional fleet is as good as whole. */
  static List<List<Quota>> split(List<Quota> quotas, List<RestrictedMaster.Share> shares) {
    List<Split> splits = new ArrayList<>();
    Map<List<Object>, List<RestrictedMaster.Share>> byStation = new LinkedHashMap<>();
    for (RestrictedMaster.Share share : shares) {
      if (share.weight() > LEAST_WEIGHT) {
        byStation
            .computeIfAbsent(
                List.of(share.quota(), share.placement().station()), unused -> new ArrayList<>())
            .add(share);
      }
    }
    for (List<RestrictedMaster.Share> own : byStation.values()) {
      Quota quota = own.get(0).quota();
      Split cut = bestCut(quota, own);
      if (quota.stations().size() == 1) {
        splits.add(cut);
      } else {
        double weight = own.stream().mapToDouble(RestrictedMaster.Share::weight).sum();
        double score = Math.max(cut.score, fractional(weight) * STATION_METRES);
        splits.add(new Split(quota, quota.apart(own.get(0).placement().station()), score));
      }
    }
    return splits.stream()
        .filter(split -> split.score > LEAST_SCORE)
        .max(Comparator.comparingDouble(Split::score))
        .map(split -> split.ways.stream().map(way -> replace(quotas, split.quota, way)).toList())
        .orElse(List.of());
  }

  /** Finds the cut whose sides' weights are furthest from whole, and furthest apart. */
  private static Split bestCut(Quota quota, List<RestrictedMaster.Share> shares) {
    Split best = new Split(quota, List.of(), 0);
    for (int axis = 0; axis < 3; axis++) {
      int across = axis;
      List<RestrictedMaster.Share> sorted =
          shares.stream()
              .sorted(Comparator.comparingDouble(share -> along(across, share)))
              .toList();
      double total = sorted.stream().mapToDouble(RestrictedMaster.Share::weight).sum();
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
        double score = Math.min(fractional(below), total - below) * Math.sqrt(apart * (high - low));
        if (score > best.score) {
          best = new Split(quota, quota.across(axis, (low + high) / 2), score);
        }
      }
    }
    return best;
  }

  private static double along(int axis, RestrictedMaster.Share share) {
    Position at = share.placement().position();
    return axis == 0 ? at.x() : axis == 1 ? at.y() : at.z();
  }

  private static double fractional(double weight) {
    return Math.abs(weight - Math.rint(weight));
  }

  private static List<Quota> replace(List<Quota> quotas, Quota old, List<Quota> parts) {
    List<Quota> replaced = new ArrayList<>(quotas);
    replaced.remove(old);
    replaced.addAll(parts);
    return replaced;
  }
}
