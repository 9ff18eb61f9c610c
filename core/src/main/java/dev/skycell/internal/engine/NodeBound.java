package dev.skycell.internal.engine;

import dev.skycell.scenario.Position;
import org.jspecify.annotations.Nullable;

/**
 * What the relaxation has shown of a node that it could not close. It shares no mutable state.
 *
 * @param node the node, less the positions, stations and options that cannot reach the target
 * @param backhaul the backhaul's limits before that narrowing, with the region of the vertices
 * @param core the knapsack that is left, if it was asked for
 * @param atTopRate for each vertex, the Lagrangian if the whole top rate were carried there, and no
 *     toll paid
 * @param leastToll no more than the toll anywhere in the region
 * @param estimate what the relaxation suggests, on which no bound rests
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and nobody writes to the array.
record NodeBound(
    Node node,
    BackhaulBound backhaul,
    @Nullable AffineKnapsack core,
    double[] atTopRate,
    long leastToll,
    Estimate estimate) {

  /**
   * A first-order view of a node.
   *
   * @param spot where the Lagrangian is estimated to be highest
   * @param rate the total rate that they count on there
   * @param shortfall roughly how much of the bound is owed to weights that are too small
   * @param grain if only a few users are served, the most that one of them earns, and else 0
   */
  record Estimate(Position spot, double rate, double shortfall, double grain) {}
}
