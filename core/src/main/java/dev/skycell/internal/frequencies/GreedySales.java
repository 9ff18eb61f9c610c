package dev.skycell.internal.frequencies;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Offers of drones to places, which are taken in order of value. One instance is used once. */
final class GreedySales {

  /** The part of a user that still fits counts for this much, to show the way to a whole one. */
  private static final double PART_WORTH = 0.5;

  /** The capacity that binds less still counts for this much, to break ties. */
  private static final double TIE_BREAK = 0.1;

  private static final int RADIX_BITS = 10;

  private final Demand demand;
  private final List<Transmitter> drones;

  /** For each step of each offer: its cost for a unit of profit in the high bits, and its index. */
  private long[] order;

  /** For each of those: its drone, its place and its step. */
  private int[] items;

  private float[] shares;
  private int count;

  GreedySales(Demand demand, List<Transmitter> drones) {
    this.demand = demand;
    this.drones = drones;
    order = new long[1 + 2 * demand.places.length];
    items = new int[3 * order.length];
    shares = new float[order.length];
  }

  /** Offers a place each of its steps, at some share of a drone's band for each bit a second. */
  void offer(int drone, int place, float share) {
    if (share * demand.rates[demand.firstSteps[place]] > 1) {
      return;
    }
    Transmitter from = drones.get(drone);
    double backhaul = 1 / from.capacityBps();
    double cost =
        from.reluctance()
            * (share > backhaul ? share + TIE_BREAK * backhaul : backhaul + TIE_BREAK * share);
    for (int step = demand.firstSteps[place]; step < demand.firstSteps[place + 1]; step++) {
      if (count == order.length) {
        order = Arrays.copyOf(order, 2 * count);
        items = Arrays.copyOf(items, 6 * count);
        shares = Arrays.copyOf(shares, 2 * count);
      }
      // The bits of floats that are not negative are in the same order as the floats.
      float key = (float) (cost * demand.rates[step] / demand.profits[step]);
      order[count] = (long) Float.floatToRawIntBits(key) << Integer.SIZE | count;
      items[3 * count] = drone;
      items[3 * count + 1] = place;
      items[3 * count + 2] = step;
      shares[count++] = share;
    }
  }

  /**
   * Sorts by the highest bits of the cost, in two stable passes. A general sort would take most of
   * the time.
   */
  private void sort() {
    long[] other = new long[count];
    for (int shift = Long.SIZE - 1 - 2 * RADIX_BITS; shift < Long.SIZE - 1; shift += RADIX_BITS) {
      int[] starts = new int[(1 << RADIX_BITS) + 1];
      for (int i = 0; i < count; i++) {
        starts[digit(order[i], shift) + 1]++;
      }
      for (int digit = 1; digit < starts.length; digit++) {
        starts[digit] += starts[digit - 1];
      }
      for (int i = 0; i < count; i++) {
        other[starts[digit(order[i], shift)]++] = order[i];
      }
      long[] sorted = other;
      other = order;
      order = sorted;
    }
  }

  private static int digit(long key, int shift) {
    return (int) (key >>> shift) & ((1 << RADIX_BITS) - 1);
  }

  /** Takes as much of each offer as fits, and returns the profit. */
  double take(Formation.Takings takings) {
    sort();
    int[] free = demand.counts.clone();
    double[] bandLeft = drones.stream().mapToDouble(drone -> 1 + 1e-6).toArray();
    double[] rateLeft = drones.stream().mapToDouble(Transmitter::capacityBps).toArray();
    double[] parts = new double[drones.size()];
    int[] taken = new int[count];
    double profit = 0;
    for (int rank = 0; rank < count; rank++) {
      int i = (int) order[rank];
      int drone = items[3 * i];
      int place = items[3 * i + 1];
      int step = items[3 * i + 2];
      boolean first = step == demand.firstSteps[place];
      int wanting = first ? free[place] : taken[i - 1];
      if (wanting == 0) {
        continue;
      }
      double rate = demand.rates[step];
      double byBand = bandLeft[drone] / shares[i];
      double fitting = (byBand < rateLeft[drone] ? byBand : rateLeft[drone]) / rate;
      taken[i] = fitting < wanting ? (int) fitting : wanting;
      if (taken[i] < wanting && parts[drone] == 0) {
        parts[drone] = (fitting - taken[i]) * demand.profits[step];
      }
      bandLeft[drone] -= taken[i] * rate * shares[i];
      rateLeft[drone] -= taken[i] * rate;
      profit += taken[i] * demand.profits[step];
      if (first && taken[i] > 0) {
        free[place] -= taken[i];
        takings.taken(drone, demand.places[place], taken[i]);
      }
    }
    return profit + PART_WORTH * DoubleStream.of(parts).sum();
  }
}
