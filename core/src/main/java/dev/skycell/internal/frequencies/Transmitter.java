package dev.skycell.internal.frequencies;

import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.scenario.Position;

/**
 * A drone as the annealing moves it, with its power at each of the {@link Demand}'s places.
 *
 * @param frequency from 0
 * @param reluctance the higher this is, the more it leaves to others of the users whom they share
 * @param wanted its power at a place that it serves
 * @param unwanted its power at a place that another serves
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and nobody writes to the arrays.
record Transmitter(
    Position position,
    BackhaulLink station,
    double capacityBps,
    int frequency,
    double reluctance,
    float[] wanted,
    float[] unwanted) {

  Transmitter on(int other) {
    return new Transmitter(position, station, capacityBps, other, reluctance, wanted, unwanted);
  }

  Transmitter withReluctance(double other) {
    return new Transmitter(position, station, capacityBps, frequency, other, wanted, unwanted);
  }
}
