package dev.skycell.internal.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of processing a node.
 *
 * @param incumbent the best plan known afterwards
 * @param children the nodes that hold the plans still to be examined
 * @param abandoned a bound on the plans that could not be settled and never will be, or 0
 * @param trial the try at closing it with knapsacks, if there was one
 */
record NodeOutcome(
    Incumbent incumbent, List<Node> children, long abandoned, NodeEffort.@Nullable Trial trial) {
  static NodeOutcome closed(Incumbent incumbent) {
    return abandoning(incumbent, 0);
  }

  static NodeOutcome abandoning(Incumbent incumbent, long bound) {
    return new NodeOutcome(incumbent, List.of(), bound, null);
  }

  static NodeOutcome split(Incumbent incumbent, List<Node> children) {
    return new NodeOutcome(incumbent, children, 0, null);
  }

  NodeOutcome afterTrial(double excess, boolean small) {
    return new NodeOutcome(
        incumbent, children, abandoned, new NodeEffort.Trial(excess, children.isEmpty(), small));
  }
}
