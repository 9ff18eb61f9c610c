package dev.skycell.internal.engine;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.links.Links;
import dev.skycell.internal.links.Tiers;
import dev.skycell.internal.space.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Splits a node into parts that together hold all its plans. The choice affects only speed. */
final class Branching {
  /**
   * Stations are split by band once bands differ by a larger share than the box's side over this.
   */
  private static final double BAND_METRES = 4000;

  /** With more kinks than this in a box, each matters too little to be worth a cut. */
  private static final int FEW_KINKS = 4;

  /** A climb changes every user's loss alike, while a sideways move helps some and hurts others. */
  private static final double HEIGHT_WEIGHT = 2;

  private final Airspace airspace;

  Branching(Airspace airspace) {
    this.airspace = airspace;
  }

  /** Splits off the plans that carry at least {@code rate}. Several stations are halved first. */
  List<Node> atRate(Node node, long rate, Tiers tiers) {
    if (node.stations().size() > 1) {
      return byStations(node, node.stations().size() / 2);
    }
    return List.of(
        node.withRates(rate, node.rates().max()),
        node.withRates(node.rates().min(), rate - tiers.step()));
  }

  /** Splits by band if the bands differ enough, and else splits the box. */
  List<Node> split(Links links, Node node) {
    List<BackhaulLink> stations = node.stations();
    double widest = stations.get(0).band().hz();
    double narrowest = stations.get(stations.size() - 1).band().hz();
    Box box = node.box();
    if (1 - narrowest / widest > Math.min(0.25, box.longestSide() / BAND_METRES)) {
      double middle = Math.sqrt(widest * narrowest);
      int wide = (int) stations.stream().filter(station -> station.band().hz() > middle).count();
      return byStations(node, Math.max(1, wide));
    }
    List<Box> parts = parts(box, links.kinkAltitudes());
    return List.of(node.withBox(parts.get(0)), node.withBox(parts.get(1)));
  }

  List<Node> splitTwice(Links links, Node node) {
    List<Node> quarters = new ArrayList<>(4);
    for (Node half : split(links, node)) {
      quarters.addAll(split(links, half));
    }
    return quarters;
  }

  /** Cuts at a ceiling or a kink where it can, since no bound is tight across either. */
  private List<Box> parts(Box box, double[] kinks) {
    if (box.height() < box.longestSide() / 4) {
      return halves(box);
    }
    double[] ceilings = airspace.ceilings(box.ground(), box.heights());
    if (ceilings.length > 0) {
      return box.cutAtCeiling(ceilings[ceilings.length / 2]);
    }
    int from = firstAbove(kinks, box.heights().min());
    int count = firstAbove(kinks, Math.nextDown(box.heights().max())) - from;
    return count > 0 && count <= FEW_KINKS ? box.cutAt(kinks[from + count / 2]) : halves(box);
  }

  private static List<Box> halves(Box box) {
    return HEIGHT_WEIGHT * box.height() >= box.longestSide()
        ? box.cutAt(box.centre().z())
        : box.halvesOfGround();
  }

  private static int firstAbove(double[] kinks, double z) {
    int found = Arrays.binarySearch(kinks, z + 0.0);
    return found >= 0 ? found + 1 : -found - 1;
  }

  List<Node> byStations(Node node, int count) {
    List<BackhaulLink> stations = node.stations();
    return List.of(
        node.withStations(stations.subList(0, count)),
        node.withStations(stations.subList(count, stations.size())));
  }
}
