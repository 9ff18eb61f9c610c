package dev.skycell.internal.fleet;

import dev.skycell.internal.master.MasterLp;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.knapsack.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * The best way for drones at some placements to share the users, if fractions of users could be
 * served. It tells a drone that is fixed early what to leave to the others. No bound rests on it.
 */
final class JointRelaxation {
  private static final double TOLERANCE = 3e-4;

  /** The places that are left out of the program may be worth up to this share of its value. */
  private static final double UNSEEN = 0.003;

  private static final int MOST_PASSES = 4;

  private final List<DronePlacement> placements;
  private final List<OptionTable> tables = new ArrayList<>();
  private MasterLp.Solution solution;

  /**
   * Solves it, adding places until those left out are worth little.
   *
   * @param views the places that each placement has looked at, which it adds to
   */
  JointRelaxation(
      List<DronePlacement> placements,
      Objective open,
      Map<DronePlacement, BitSet> views,
      Deadline deadline) {
    this.placements = placements;
    List<BitSet> seen =
        placements.stream()
            .map(each -> views.computeIfAbsent(each, at -> at.appraise(open).inView()))
            .toList();
    double[] ones = new double[placements.size()];
    Arrays.fill(ones, 1);
    int passes = 0;
    do {
      tables.clear();
      List<MasterLp.Facility> facilities = new ArrayList<>();
      for (int d = 0; d < ones.length; d++) {
        tables.add(placements.get(d).options(open, seen.get(d).stream().toArray()));
        facilities.add(new MasterLp.Facility(tables.get(d), List.of(new MasterLp.Use(d, 1))));
      }
      solution = new MasterLp(open.counts(), facilities, ones).solve(TOLERANCE, deadline);
    } while (++passes < MOST_PASSES && !deadline.expired() && widen(open, seen));
  }

  /** Adds places to each view if those left out are worth much, and says if it did. */
  private boolean widen(Objective open, List<BitSet> seen) {
    long[] charges = Arrays.stream(solution.charges()).mapToLong(Math::round).toArray();
    Objective charged = open.less(charges);
    List<DronePlacement.Appraisal> appraisals =
        placements.stream().map(each -> each.appraise(charged)).toList();
    double bound =
        (double) open.totalOf(charges)
            + appraisals.stream().mapToDouble(DronePlacement.Appraisal::value).sum();
    if (bound < solution.value() * (1 + UNSEEN)) {
      return false;
    }
    for (int d = 0; d < seen.size(); d++) {
      seen.get(d).or(appraisals.get(d).inView());
    }
    return true;
  }

  /**
   * Returns what the users are worth to a drone that is fixed before the last few placements.
   *
   * <p>A lone user costs what a later drone would gain from that user. At a place with many, the
   * first few cost nothing and the last cost much, which no one charge can say. So the drone may
   * take only so many of those whom the later drones want, and pays for all if it may take any.
   *
   * @param borrowed how many it may take
   */
  Objective leaving(int later, Objective open, int borrowed) {
    long[] charges = new long[open.placeCount()];
    double[] wanted = new double[charges.length];
    int[] paying = open.payingPlaces();
    for (int d = placements.size() - later; d < placements.size(); d++) {
      Multipliers at = solution.multipliers().get(d);
      OptionTable all = placements.get(d).options(open, paying);
      for (int g = 0; g < all.groupCount(); g++) {
        int place = Shortlist.placeOf(all.tag(all.start(g)));
        charges[place] =
            Math.max(charges[place], (long) all.bestReducedProfit(g, at.lambda(), at.mu()));
      }
      OptionTable seen = tables.get(d);
      for (int g = 0; g < seen.groupCount(); g++) {
        wanted[Shortlist.placeOf(seen.tag(seen.start(g)))] += solution.sales().get(d)[g];
      }
    }
    for (int place : paying) {
      if (open.count(place) > 1) {
        charges[place] =
            borrowed == 0 ? 0 : Math.min(charges[place], (long) (0.99 * solution.charges()[place]));
      }
    }
    return open.less(charges)
        .atMost(
            place ->
                open.count(place) == 1
                    ? 1
                    : open.count(place) - (int) Math.round(wanted[place]) + borrowed);
  }
}
