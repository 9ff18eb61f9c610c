package dev.skycell.internal.global;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.internal.allocation.Market;
import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.testing.Scenarios;
import org.junit.jupiter.api.Test;

class FrontierTest {
  private final Node root = Node.root(new Market(Scenarios.small(1)), AltitudeRange.DEFAULT);

  private Frontier filled(long maxBytes, long... bounds) {
    Frontier frontier = new Frontier(maxBytes);
    for (long bound : bounds) {
      frontier.add(
          new Node(root.box(), root.towers(), 0, 0, root.shortlist(), Multipliers.NONE, bound, 0));
    }
    return frontier;
  }

  @Test
  void givesTheBestFirstAndDropsWhatTheCutoffCovers() {
    assertThat(filled(1 << 20, 5, 9, 2, 7).take(10, 2))
        .extracting(Node::bound)
        .containsExactly(9L, 7L, 5L);
  }

  @Test
  void goesDepthFirstWhenFullAndKeepsATrueBound() {
    Frontier frontier = filled(800, 5, 6, 9, 3);
    assertThat(frontier.bound()).isEqualTo(9);
    assertThat(frontier.take(10, 0)).extracting(Node::bound).containsExactly(3L, 9L, 6L, 5L);
  }
}
