package dev.skycell.internal.global;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.allocation.Market;
import dev.skycell.internal.allocation.Tower;
import java.util.Arrays;
import java.util.List;

/** Splits a node into two that together hold all its plans. The choice affects only speed. */
final class Branching {
  /** Bands are told apart once they differ by more than the box's side over this length. */
  private static final double BAND_METRES = 4000;

  /**
   * With more heights than this in a box, each matters little and cutting at them all would not
   * pay.
   */
  private static final int FEW_HEIGHTS = 4;

  private final double[] userHeights;
  private final Airspace airspace;
  private final long rateStep;

  Branching(Market market, Airspace airspace) {
    this.airspace = airspace;
    rateStep = market.rateStep();
    userHeights =
        market.scenario().users().stream()
            .mapToDouble(user -> user.position().z())
            .distinct()
            .sorted()
            .toArray();
  }

  /** Parts the plans that carry at least {@code rate}, and so stay near a tower, from the rest. */
  List<Node> atRate(Node node, long rate) {
    if (node.towers().size() > 1) {
      return byTowers(node, node.towers().size() / 2);
    }
    return List.of(
        node.withRates(rate, node.maxRate()), node.withRates(node.minRate(), rate - rateStep));
  }

  /** Splits by band if the bands differ enough, and else splits the box. */
  List<Node> split(Node node) {
    List<Tower> towers = node.towers();
    double widest = towers.get(0).band().hz();
    double narrowest = towers.get(towers.size() - 1).band().hz();
    Box box = node.box();
    if (1 - narrowest / widest > Math.min(0.25, box.longestSide() / BAND_METRES)) {
      double middle = Math.sqrt(widest * narrowest);
      int wide = (int) towers.stream().filter(tower -> tower.band().hz() > middle).count();
      return byTowers(node, Math.max(1, wide));
    }
    List<Box> parts = parts(box);
    return List.of(node.withBox(parts.get(0)), node.withBox(parts.get(1)));
  }

  /** Cuts at a ceiling or a user's height where it can, since no bound is sharp across either. */
  private List<Box> parts(Box box) {
    if (box.height() < box.longestSide() / 4) {
      return box.halves();
    }
    double[] ceilings = airspace.ceilings(box.ground(), box.heights());
    if (ceilings.length > 0) {
      return box.cutAtCeiling(ceilings[ceilings.length / 2]);
    }
    int from = firstHeightAbove(box.heights().min());
    int count = firstHeightAbove(Math.nextDown(box.heights().max())) - from;
    return count > 0 && count <= FEW_HEIGHTS
        ? box.cutAt(userHeights[from + count / 2])
        : box.halves();
  }

  private int firstHeightAbove(double z) {
    int found = Arrays.binarySearch(userHeights, z + 0.0);
    return found >= 0 ? found + 1 : -found - 1;
  }

  List<Node> byTowers(Node node, int count) {
    List<Tower> towers = node.towers();
    return List.of(
        node.withTowers(towers.subList(0, count)),
        node.withTowers(towers.subList(count, towers.size())));
  }
}
