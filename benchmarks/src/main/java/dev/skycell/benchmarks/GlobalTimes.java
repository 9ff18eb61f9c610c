package dev.skycell.benchmarks;

import dev.skycell.Skycell;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Scenario;
import dev.skycell.search.Planner;
import dev.skycell.search.Search;
import dev.skycell.search.SearchOptions;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Times the warm global search on the paper's 210 instances, beside GSS. */
final class GlobalTimes {
  private GlobalTimes() {}

  static void run() {
    Planner planner = Skycell.planner();
    SearchOptions gss = SearchOptions.defaults().withSearch(Search.GSS);
    for (Scenario scenario : Benchmarks.paperInstances(3)) {
      planner.solve(scenario);
      planner.solve(scenario, gss);
    }
    DescriptiveStatistics global = new DescriptiveStatistics();
    DescriptiveStatistics heuristic = new DescriptiveStatistics();
    DescriptiveStatistics boxes = new DescriptiveStatistics();
    int proved = 0;
    for (Scenario scenario : Benchmarks.paperInstances(1)) {
      AtomicLong steps = new AtomicLong(1);
      Plan plan =
          planner.solve(
              scenario,
              SearchOptions.defaults().withListener(progress -> steps.set(progress.steps())));
      proved += plan.status() == Status.OPTIMAL ? 1 : 0;
      global.addValue(1000 * plan.run().seconds());
      boxes.addValue(steps.doubleValue());
      heuristic.addValue(1000 * planner.solve(scenario, gss).run().seconds());
    }
    Benchmarks.report("global, " + proved + " proved", global, "ms");
    Benchmarks.report("global", boxes, "boxes");
    Benchmarks.report("gss", heuristic, "ms");
  }
}
