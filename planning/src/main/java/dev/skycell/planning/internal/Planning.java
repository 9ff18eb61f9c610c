package dev.skycell.planning.internal;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.instance.Prepared;
import dev.skycell.internal.search.ClosedAirspaceException;
import dev.skycell.internal.search.Goal;
import dev.skycell.internal.search.OneDrone;
import dev.skycell.internal.search.SearchRun;
import dev.skycell.internal.search.Watcher;
import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.settings.SettingsException;
import dev.skycell.knapsack.Deadline;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.text.Place;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The one way in. Whatever it returns has been checked, by formulas that the searches do not share.
 */
public final class Planning {
  private static final Duration ANALYSIS_TIME_AFTER_CANCELLING = Duration.ofSeconds(1);

  private Planning() {}

  /**
   * Answers a request. At its time limit, or if the watcher cancels it, the result has the best
   * plan so far.
   *
   * @throws InputException if no position is allowed, or not the one that was given
   * @throws SolverException if the backend fails or gives an answer that does not hold
   * @throws IllegalStateException if the plan fails its check, which is a fault in Skycell
   */
  public static Result solve(Request request, Watcher watcher) {
    Site site = request.site();
    Prepared prepared = new Prepared(site.scenario());
    Goal goal =
        request.goal() instanceof Goal.At at
            ? new Goal.At(new Positions(site, prepared).snapped(at.position()))
            : request.goal();
    FleetPlan plan;
    try {
      plan =
          MapLegs.of(
              site,
              SearchRun.search(
                  prepared, goal, request.steering(), request.backends().forSearch(), watcher));
    } catch (ClosedAirspaceException e) {
      throw refusal(site, goal, String.valueOf(e.getMessage()));
    } catch (SettingsException e) {
      throw Place.of(e.blamed()).fault(e.mentioning());
    }
    List<String> violations = violations(site, goal.isFleet(), plan);
    if (!violations.isEmpty()) {
      throw new IllegalStateException("the plan fails its own check: " + violations.get(0));
    }
    Supplier<Deadline> deadline =
        () ->
            watcher.cancels()
                ? Deadline.after(ANALYSIS_TIME_AFTER_CANCELLING)
                : Deadline.after(request.analysisTime()).orWhen(watcher::cancels);
    Result.Run run =
        new Result.Run(request.notices(), request.backends().comparison(), watcher.cancels());
    return new Result(
        site,
        prepared,
        goal,
        plan,
        run,
        Optional.of(new Result.Analyst(request.backends().quickest(), deadline)));
  }

  private static InputException refusal(Site site, Goal goal, String reason) {
    Setting blamed = goal instanceof Goal.At ? Setting.AT : blameForNowhere(site.scenario());
    boolean aboutDefaultArea = site.defaults().area() && reason.contains("the area");
    return Place.of(blamed)
        .fault(
            reason
                + (aboutDefaultArea
                    ? "; this is the default area, and " + Setting.AREA.mention() + " sets another"
                    : ""));
  }

  private static Setting blameForNowhere(Scenario scenario) {
    if (scenario.altitude().max() - scenario.altitude().min() < 2 * scenario.driftMetres()) {
      return Setting.DRIFT;
    }
    if (scenario.flights().isPresent()) {
      return Setting.BASES;
    }
    return scenario.noFly().isEmpty() ? Setting.AREA : Setting.NO_FLY;
  }

  static List<String> violations(Site site, boolean fleet, FleetPlan plan) {
    return fleet
        ? site.verifier().fleetViolations(plan)
        : site.verifier().violations(OneDrone.asPlan(plan));
  }

  /** Checks a plan from a file against a site. It does not judge whether the plan is the best. */
  public static Verdict verify(Site site, StatedPlan stated) {
    return Verdict.of(site, stated);
  }

  /**
   * Wraps a plan that a library's caller already has, so that it can be written. That plan is not
   * checked.
   *
   * @param analyst what looks into the plan. Without one, it has no findings and no analysis
   */
  public static Result adopt(
      Site site, FleetPlan plan, boolean fleet, Optional<Result.Analyst> analyst) {
    Goal goal =
        fleet
            ? plan.cover()
                .<Goal>map(cover -> new Goal.Cover(cover.share()))
                .orElse(new Goal.BestFleet())
            : plan.run().search().equals(OneDrone.GIVEN_POSITION)
                ? new Goal.At(plan.drones().get(0).uav())
                : new Goal.BestPosition();
    return new Result(
        site,
        new Prepared(site.scenario()),
        goal,
        plan,
        new Result.Run(site.notices(), Optional.empty(), false),
        analyst);
  }
}
