package dev.skycell.cli;

import dev.skycell.formats.FleetPlanFiles;
import dev.skycell.formats.PlanFiles;
import dev.skycell.formats.cli.CommandJson;
import dev.skycell.formats.cli.ConsoleText;
import dev.skycell.formats.cli.PlanOutputs;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Site;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Recomputes a plan from the forward formulas, and lists what it violates.",
    footer = {
      "  skycell verify examples/festival.json plan.json",
      "  skycell verify --users people.csv --stations towers.csv --tiers 1,2 --prices 1,1.8 plan.json"
    })
final class VerifyCommand implements Callable<Integer> {
  private final Context context;

  @Parameters(
      arity = "1..2",
      paramLabel = "[SCENARIO] PLAN",
      hideParamSyntax = true,
      description = "The scenario, unless flags give it, and the plan.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--json", description = "Prints the result as JSON.")
  private boolean json;

  @Mixin private SiteOptions siteOptions = new SiteOptions();

  VerifyCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    Path file = files.get(files.size() - 1);
    boolean fleet = holdsFleet(file);
    Site site = siteOptions.readQuietly(files.size() == 2 ? files.get(0) : null, fleet);
    site.notes().forEach(context::note);
    return fleet ? verifyFleet(site, file) : verifyDrone(site, file);
  }

  /** A plan that cannot be read is blamed later, since a fault in the scenario comes first. */
  private static boolean holdsFleet(Path file) {
    try {
      return FleetPlanFiles.holdsFleet(file);
    } catch (InputException e) {
      return false;
    }
  }

  private int verifyDrone(Site site, Path file) {
    Plan plan = PlanFiles.read(file, site);
    for (String flag : siteOptions.needingFleet()) {
      context.note("warning: " + flag + " has no effect, since the plan is for one drone");
    }
    List<String> violations = new ArrayList<>(site.verifier().violations(plan));
    violations.addAll(PlanOutputs.heightViolations(file, site));
    int status =
        present(violations, "it serves " + takings(site, plan.assignments().size(), plan.profit()));
    noteGround(site, plan.backhaul(), violations.isEmpty());
    PlanOutputs.slopeWarning(site, List.of(plan.uav())).ifPresent(context::note);
    return status;
  }

  private int verifyFleet(Site site, Path file) {
    FleetPlan plan = FleetPlanFiles.read(file, site);
    List<String> violations = new ArrayList<>(site.verifier().fleetViolations(plan));
    violations.addAll(PlanOutputs.heightViolations(file, site));
    String share =
        plan.cover()
            .map(
                cover ->
                    (plan.served() < cover.users() ? ", short of the " : ", for the ")
                        + cover.users()
                        + " that its share takes")
            .orElse("");
    int status =
        present(
            violations,
            "with "
                + ConsoleText.count(plan.drones().size(), "drone")
                + ", it serves "
                + (share.isEmpty()
                    ? takings(site, plan.served(), plan.profit())
                    : ConsoleText.count(plan.served(), "user") + share));
    if (!violations.isEmpty()) {
      context.note(
          "a plan does not record its flags; give verify any that solve had, such as --drones, --channels or --separation");
    }
    plan.drones().stream()
        .findFirst()
        .ifPresent(drone -> noteGround(site, drone.backhaul(), violations.isEmpty()));
    PlanOutputs.slopeWarning(site, plan.drones().stream().map(FleetPlan.Drone::uav).toList())
        .ifPresent(context::note);
    return status;
  }

  /** Other ground than the plan's breaks many links at once, which hides the cause. */
  private void noteGround(Site site, Plan.Backhaul backhaul, boolean feasible) {
    boolean plannedOverTerrain = backhaul.terrainLossDb().isPresent();
    if (site.scenario().terrain().isEmpty()) {
      if (plannedOverTerrain) {
        context.note(
            "the plan was checked over flat ground; give verify the --terrain that solve had");
      }
    } else if (!plannedOverTerrain) {
      context.note(
          "the plan states no terrain loss, so it was probably made for flat ground; "
              + (feasible
                  ? "it holds over this terrain too"
                  : "solve again with the terrain, or verify without it"));
    } else if (!feasible) {
      context.note(
          "a plan does not record its ground; give verify the same --terrain, --terrain-step and --drift as solve");
    }
  }

  private static String takings(Site site, int users, double profit) {
    return ConsoleText.count(users, "user")
        + (site.priced() ? " and earns " + ConsoleText.digits(profit, 10) : "");
  }

  private int present(List<String> violations, String achievement) {
    if (json) {
      context.print(CommandJson.verify(violations));
    } else if (violations.isEmpty()) {
      context.out().println("feasible: " + achievement);
    } else {
      violations.forEach(violation -> context.out().println(ConsoleText.printable(violation)));
    }
    return violations.isEmpty() ? Exit.DONE : Exit.CHECK_FAILED;
  }
}
