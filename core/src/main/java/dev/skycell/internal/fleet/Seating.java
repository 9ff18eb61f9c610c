package dev.skycell.internal.fleet;

import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.objective.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/**
 * Bounds what a fleet earns within some quotas and the stations' channels, given the most that one
 * drone earns in each cell.
 *
 * <p>Each quota gets a <em>fee</em>, which every drone that counts against it pays. The drones pay
 * at most the fee times the cap, so no fleet earns more than that, plus what the best drones earn
 * net of fees. Any fees give a true bound. A small linear program suggests good ones, and the bound
 * is then added up in whole numbers.
 */
final class Seating {
  private static final int MOST_PIVOTS = 2000;

  /** What one drone earns in a cell, on any of some stations. */
  record Offer(Quotas.Cell cell, List<BackhaulLink> stations, long value) {}

  private final Quotas quotas;
  private final long[] fees;

  /** The most that a drone of each station earns, net of fees. */
  private final Map<BackhaulLink, Long> net = new HashMap<>();

  /** The same for each of the best drones that the channels allow, highest first. */
  private final long[] seated;

  Seating(Quotas quotas, List<Offer> offers) {
    this.quotas = quotas;
    fees = quotas.caps().isEmpty() ? new long[0] : fees(quotas, offers);
    for (Offer offer : offers) {
      long value = offer.value - feeOf(offer.cell);
      offer.stations.forEach(station -> net.merge(station, Math.max(0, value), Math::max));
    }
    List<Map.Entry<BackhaulLink, Long>> bestFirst = new ArrayList<>(net.entrySet());
    bestFirst.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
    seated = new long[quotas.drones()];
    int count = 0;
    for (Map.Entry<BackhaulLink, Long> station : bestFirst) {
      int end = Math.min(seated.length, count + station.getKey().channels());
      Arrays.fill(seated, count, end, station.getValue());
      count = end;
    }
  }

  /** Finds the least fees, on the quotas, the drones and the channels, that cover every offer. */
  private static long[] fees(Quotas quotas, List<Offer> offers) {
    List<Integer> caps = new ArrayList<>(quotas.caps());
    caps.add(quotas.drones());
    Map<List<BackhaulLink>, Integer> scarce = new HashMap<>();
    long unit = 1;
    for (Offer offer : offers) {
      unit = Math.max(unit, offer.value);
      int channels = FleetProblem.channelsOf(offer.stations);
      if (channels < quotas.drones() && scarce.putIfAbsent(offer.stations, caps.size()) == null) {
        caps.add(channels);
      }
    }
    List<LinearConstraint> covers = new ArrayList<>();
    long[] fees = new long[quotas.caps().size()];
    for (Offer offer : offers) {
      double[] paid = new double[caps.size()];
      offer.cell.quotas().forEach(quota -> paid[quota] = 1);
      paid[fees.length] = 1;
      paid[scarce.getOrDefault(offer.stations, fees.length)] = 1;
      covers.add(
          new LinearConstraint(paid, Relationship.GEQ, (double) offer.value / (double) unit));
    }
    double[] found;
    try {
      found =
          new SimplexSolver(1e-9, 10)
              .optimize(
                  new LinearObjectiveFunction(caps.stream().mapToDouble(cap -> cap).toArray(), 0),
                  new LinearConstraintSet(covers),
                  new NonNegativeConstraint(true),
                  new MaxIter(MOST_PIVOTS))
              .getPoint();
    } catch (MathIllegalStateException e) {
      // With no fees the bound is looser, and still true.
      return fees;
    }
    for (int quota = 0; quota < fees.length; quota++) {
      fees[quota] = Math.max(0, Math.min(unit, Math.round(found[quota] * (double) unit)));
    }
    return fees;
  }

  private long feeOf(Quotas.Cell cell) {
    long fee = 0;
    for (int quota : cell.quotas()) {
      fee = Math.min(Objective.MAX_TOTAL, fee + fees[quota]);
    }
    return fee;
  }

  /** Returns the bound, or a number above any fleet's profit. */
  long bound() {
    long bound = LongStream.of(seated).sum();
    for (int quota = 0; quota < fees.length; quota++) {
      bound = Math.min(2 * Objective.MAX_TOTAL, bound + fees[quota] * quotas.caps().get(quota));
    }
    return bound;
  }

  /** Returns what a drone in a cell, on any of some stations, must beat to raise the bound. */
  long threshold(Quotas.Cell cell, List<BackhaulLink> stations) {
    long least = stations.stream().mapToLong(each -> net.getOrDefault(each, 0L)).min().orElse(0);
    return feeOf(cell) + Math.max(seated[seated.length - 1], least);
  }
}
