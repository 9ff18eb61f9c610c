package dev.skycell.internal.frequencies;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where the drones are, on which stations and frequencies, and roughly what they then earn.
 * Immutable.
 *
 * <p>On each frequency, a place is offered to the strongest drone alone. The offers are taken
 * greedily, by profit for each share of the drone's band or backhaul.
 */
final class Formation {

  /**
   * One frequency's offers.
   *
   * @param servers for each place, the index of its strongest drone among those on the frequency
   * @param shares for each place, the share of that drone's band that a bit a second takes
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and nobody writes to the arrays.
  private record Offers(List<Transmitter> drones, int[] servers, float[] shares) {}

  /** Hears which users a drone takes. */
  @FunctionalInterface
  interface Takings {
    void taken(int drone, int place, int users);
  }

  private final Demand demand;
  private final List<Transmitter> drones;
  private final Map<Integer, Offers> offers = new TreeMap<>();
  private final double value;

  Formation(Demand demand, List<Transmitter> drones) {
    this(demand, drones, Map.of());
  }

  private Formation(Demand demand, List<Transmitter> drones, Map<Integer, Offers> known) {
    this.demand = demand;
    this.drones = drones;
    drones.stream()
        .collect(Collectors.groupingBy(Transmitter::frequency))
        .forEach(
            (frequency, sharing) -> {
              Offers old = known.get(frequency);
              offers.put(
                  frequency,
                  old != null && haveSamePowers(old.drones, sharing) ? old : offersOf(sharing));
            });
    value = serve((drone, place, users) -> {});
  }

  /** Returns another formation. What the two have in common is not worked out again. */
  Formation changedTo(List<Transmitter> others) {
    return new Formation(demand, others, offers);
  }

  private static boolean haveSamePowers(List<Transmitter> first, List<Transmitter> second) {
    return first.size() == second.size()
        && IntStream.range(0, first.size())
            .allMatch(d -> first.get(d).wanted() == second.get(d).wanted());
  }

  private Offers offersOf(List<Transmitter> sharing) {
    int count = demand.places.length;
    int[] servers = new int[count];
    float[] strongest = new float[count];
    double[] totals = new double[count];
    for (int d = 0; d < sharing.size(); d++) {
      float[] wanted = sharing.get(d).wanted();
      float[] unwanted = sharing.get(d).unwanted();
      for (int p = 0; p < count; p++) {
        totals[p] += unwanted[p];
        if (wanted[p] > strongest[p]) {
          strongest[p] = wanted[p];
          servers[p] = d;
        }
      }
    }
    float[] shares = new float[count];
    for (int p = 0; p < count; p++) {
      double others = totals[p] - sharing.get(servers[p]).unwanted()[p];
      shares[p] = (float) demand.interference.sharePerBps(strongest[p], others);
    }
    return new Offers(sharing, servers, shares);
  }

  List<Transmitter> drones() {
    return drones;
  }

  double value() {
    return value;
  }

  /** Takes the offers, and returns what they earn. Places are given as the problem's. */
  double serve(Takings takings) {
    GreedySales sales = new GreedySales(demand, drones);
    offers.forEach(
        (frequency, offered) -> {
          int[] indices =
              IntStream.range(0, drones.size())
                  .filter(d -> drones.get(d).frequency() == frequency)
                  .toArray();
          for (int p = 0; p < offered.shares.length; p++) {
            sales.offer(indices[offered.servers[p]], p, offered.shares[p]);
          }
        });
    return sales.take(takings);
  }
}
