package dev.skycell.study.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.User;
import dev.skycell.study.internal.design.Combination;
import java.util.List;
import org.junit.jupiter.api.Test;

class SingleDroneRowTest {
  @Test
  void theSingleTierBaselineAveragesRatesAndPrices() {
    Scenario tiered =
        Combination.paper().scenario(1).toBuilder()
            .users(List.of(new User("a", new Position(0, 0, 0), List.of(1.0, 2.0, 6.0))))
            .build();
    Scenario single = SingleDroneRow.withOneAveragedTier(tiered);
    assertThat(single.tiersMbps()).containsExactly(7.0 / 3);
    assertThat(single.users().get(0).willingness()).containsExactly(3.0);
  }
}
