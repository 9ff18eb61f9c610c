package dev.skycell.study.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.Designs;
import dev.skycell.study.internal.design.Instance;
import dev.skycell.study.internal.design.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FleetRowTest {
  private static Outcome rowOfNoDrones(double claimedProfit, boolean stalled) {
    Design design = Designs.of("drones=2");
    Instance instance = design.instance(0);
    FleetPlan plan =
        new FleetPlan(
            Status.LIMIT,
            claimedProfit,
            OptionalDouble.of(9),
            List.of(),
            Optional.empty(),
            stalled,
            new Plan.Run("global", "dp", 1));
    return FleetRow.verified(
        instance, design.methods().get(0), instance.combination().scenario(instance.seed()), plan);
  }

  @Test
  void aPlanThatDoesNotHoldIsAFailure() {
    Outcome row = rowOfNoDrones(5, false);
    assertThat(row.failed()).isTrue();
    assertThat(row.profit()).isNaN();
    assertThat(row.error()).startsWith("the plan does not hold: ");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLimitIsAStallOrATimeOut(boolean stalled) {
    Outcome row = rowOfNoDrones(0, stalled);
    assertThat(row.stalled()).isEqualTo(stalled);
    assertThat(row.timedOut()).isEqualTo(!stalled);
  }
}
