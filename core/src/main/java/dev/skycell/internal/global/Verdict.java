package dev.skycell.internal.global;

import java.util.List;

/**
 * What came of examining a node.
 *
 * @param incumbent the best plan known afterwards
 * @param children the nodes that hold the plans still to be examined
 * @param abandoned a bound on the plans that could not be settled and never will be, or 0
 */
record Verdict(Incumbent incumbent, List<Node> children, long abandoned) {
  static Verdict closed(Incumbent incumbent) {
    return new Verdict(incumbent, List.of(), 0);
  }
}
