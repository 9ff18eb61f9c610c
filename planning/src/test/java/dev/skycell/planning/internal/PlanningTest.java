package dev.skycell.planning.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.search.Goal;
import dev.skycell.internal.search.Watcher;
import dev.skycell.internal.settings.Setting;
import dev.skycell.plan.FleetPlan;
import dev.skycell.sites.internal.scenario.SiteReader;
import dev.skycell.wiring.Solvers;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class PlanningTest {
  private static final Path FESTIVAL =
      Path.of(System.getProperty("skycell.root"), "examples/festival.json");
  private static final Solvers SOLVERS = Solvers.discover();

  private static Site festival(Overrides overrides) {
    return SiteReader.read(Optional.of(FESTIVAL), overrides);
  }

  private static Request request(Site site, Map<Setting, String> typed) {
    Map<Setting, String> all = new HashMap<>(typed);
    all.put(Setting.TIME_LIMIT, "1000000");
    return new Question(setting -> Optional.ofNullable(all.get(setting)))
        .about(site, Backends.named(SOLVERS, "dp"), Duration.ofDays(10));
  }

  private static Result solve(Overrides overrides, Map<Setting, String> typed) {
    return Planning.solve(request(festival(overrides), typed), Watcher.NONE);
  }

  @Test
  void whatIsTypedPicksTheGoal() {
    Site one = festival(Overrides.none());
    Site two = festival(Overrides.none().withDrones(2));

    assertThat(request(one, Map.of()).goal()).isEqualTo(new Goal.BestPosition());
    assertThat(request(one, Map.of(Setting.AT, "600,900,100")).goal()).isInstanceOf(Goal.At.class);
    assertThat(request(two, Map.of()).goal()).isEqualTo(new Goal.BestFleet());
    assertThat(request(two, Map.of(Setting.COVER, "90%")).goal()).isEqualTo(new Goal.Cover(0.9));
  }

  @Test
  void oneDroneIsAFleetOfOne() {
    FleetPlan alone = solve(Overrides.none(), Map.of()).plan();
    FleetPlan fleet = solve(Overrides.none().withDrones(1), Map.of(Setting.GAP, "0")).plan();

    assertThat(alone.drones()).hasSize(1);
    assertThat(alone.profit()).isEqualTo(fleet.profit()).isEqualTo(98.06);
  }

  @Test
  void eachBetterPlanIsHandedOverAndIsFeasible() {
    Site site = festival(Overrides.none());
    List<FleetPlan> plans = new ArrayList<>();
    Watcher collector =
        new Watcher() {
          @Override
          public void improved(Supplier<FleetPlan> plan) {
            plans.add(plan.get());
          }
        };

    FleetPlan best = Planning.solve(request(site, Map.of()), collector).plan();

    assertThat(plans).map(FleetPlan::profit).isSorted().endsWith(best.profit());
    assertThat(plans)
        .allSatisfy(plan -> assertThat(Planning.violations(site, false, plan)).isEmpty());
  }

  @Test
  void aFrontEndWordsTheSettingThatMendsAFault() {
    Notice.Wording form = (setting, value) -> "the field '" + setting + "'";

    assertThatThrownBy(() -> solve(Overrides.none(), Map.of(Setting.SEARCH, "greedy")))
        .isInstanceOfSatisfying(
            InputException.class,
            refusal -> {
              assertThat(refusal.notice().place(form)).hasValue("the field 'search'");
              assertThat(refusal.notice().settings()).contains("drones", "cover");
              assertThat(refusal.getMessage()).doesNotContain("--");
            });
  }

  @Test
  void runsSideBySideGiveWhatTheyGiveAlone() throws Exception {
    List<Callable<List<FleetPlan.Drone>>> runs = new ArrayList<>();
    for (double drift : List.of(0.0, 5.0, 20.0, 40.0)) {
      runs.add(() -> solve(Overrides.none().withDriftMetres(drift), Map.of()).plan().drones());
    }
    ExecutorService threads = Executors.newFixedThreadPool(runs.size());
    List<Future<List<FleetPlan.Drone>>> together = threads.invokeAll(runs);
    threads.shutdown();

    for (int i = 0; i < runs.size(); i++) {
      assertThat(together.get(i).get()).isEqualTo(runs.get(i).call());
    }
  }

  @Test
  void aThousandRunsLeaveNothingBehind() throws InterruptedException {
    List<WeakReference<Object>> prepared = new ArrayList<>();
    for (int run = 0; run < 1000; run++) {
      Result result =
          solve(
              Overrides.none().withMarginDb(run / 1000.0),
              run % 100 == 0 ? Map.of(Setting.THREADS, "2") : Map.of(Setting.AT, "600,900,100"));
      prepared.add(new WeakReference<>(result.site().scenario()));
      prepared.add(new WeakReference<>(result.site().scenario().users()));
    }

    // A search's threads take a moment to end, so this waits for them.
    for (int tries = 0; tries < 600 && !prepared.isEmpty(); tries++) {
      System.gc();
      prepared.removeIf(reference -> reference.refersTo(null));
      Thread.sleep(10);
    }
    assertThat(prepared).isEmpty();
  }
}
