package dev.skycell.study.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.formats.site.Site;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.User;
import dev.skycell.study.internal.design.Combination;
import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.Designs;
import dev.skycell.study.internal.design.FleetOutcome;
import dev.skycell.study.internal.design.Outcome;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowSolverTest {
  @Test
  void theSingleTierBaselineAveragesRatesAndPrices() {
    Scenario tiered =
        Combination.paper().scenario(1).toBuilder()
            .users(List.of(new User("a", new Position(0, 0, 0), List.of(1.0, 2.0, 6.0))))
            .build();
    Scenario single = RowSolver.withOneAveragedTier(Site.of(tiered)).scenario();
    assertThat(single.tiersMbps()).containsExactly(7.0 / 3);
    assertThat(single.users().get(0).willingness()).containsExactly(3.0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLimitIsAStallOrATimeOut(boolean stalled) {
    Design design = Designs.of("drones=2");
    Outcome row =
        new Outcome(
            design.instance(0),
            design.methods().get(0),
            "limit",
            0,
            9,
            0,
            0,
            1,
            "",
            Optional.of(new FleetOutcome(0, 0, stalled)));
    assertThat(row.stalled()).isEqualTo(stalled);
    assertThat(row.timedOut()).isEqualTo(!stalled);
  }
}
