package dev.skycell.internal.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.links.FlatGround;
import dev.skycell.internal.space.Box;
import dev.skycell.scenario.Scenario;
import dev.skycell.testing.Scenarios;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeatingTest {
  /** Tries every offer and station for each drone. */
  private static long best(
      List<Seating.Offer> offers, int drones, int[] caps, Map<BackhaulLink, Integer> used) {
    long best = 0;
    for (int o = 0; o < offers.size() && drones > 0; o++) {
      Seating.Offer offer = offers.get(o);
      int[] left = caps.clone();
      offer.cell().quotas().forEach(quota -> left[quota]--);
      for (BackhaulLink link : offer.stations()) {
        Map<BackhaulLink, Integer> more = new HashMap<>(used);
        if (more.merge(link, 1, Integer::sum) <= link.channels()
            && IntStream.of(left).allMatch(cap -> cap >= 0)) {
          best =
              Math.max(
                  best,
                  offer.value() + best(offers.subList(o, offers.size()), drones - 1, left, more));
        }
      }
    }
    return best;
  }

  @Test
  void boundsTheBestSeatingAndUsuallyMeetsIt() {
    int met = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = Scenarios.random(seed);
      Scenario scenario = Scenarios.fleet(Scenarios.varied(seed, 1), seed);
      List<BackhaulLink> stations = new FlatGround(scenario).stations();
      int drones = 2 + random.nextInt(3);
      Box all = new Box(scenario.area(), scenario.altitude());
      Quotas quotas =
          new Quotas(drones, List.of(new Quotas.Cell(all, stations, List.of())), List.of());
      for (int depth = random.nextInt(4); depth > 0 && !quotas.cells().isEmpty(); depth--) {
        int cell = random.nextInt(quotas.cells().size());
        Box half = quotas.cells().get(cell).box().halvesOfGround().get(0);
        quotas = Scenarios.pick(random, quotas.byBox(cell, half, random.nextInt(drones)));
      }
      List<Seating.Offer> offers = new ArrayList<>();
      for (Quotas.Cell cell : quotas.cells()) {
        stations.forEach(
            link -> offers.add(new Seating.Offer(cell, List.of(link), random.nextInt(1_000_000))));
      }
      long best =
          best(offers, drones, quotas.caps().stream().mapToInt(cap -> cap).toArray(), Map.of());
      long bound = new Seating(quotas, offers).bound();
      assertThat(bound).as("seed %d", seed).isGreaterThanOrEqualTo(best);
      met += bound <= best + 20 ? 1 : 0;
    }
    assertThat(met).isGreaterThan(290);
  }
}
