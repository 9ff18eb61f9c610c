package dev.skycell.cli;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.internal.planfiles.PlanJsonReader;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.settings.Setting;
import dev.skycell.plan.FleetPlan;
import dev.skycell.planning.internal.Planning;
import dev.skycell.planning.internal.StatedPlan;
import dev.skycell.planning.internal.Verdict;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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

  @Mixin private PluginOptions plugins = new PluginOptions();

  final CommandSpec spec = CommandSpec.forAnnotatedObject(this);
  private final Flags flags = new Flags(spec).add(Setting.ofSite());

  VerifyCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    plugins.load(context);
    Path scenario = files.size() == 2 ? files.get(0) : null;
    Json root;
    boolean fleet;
    try {
      root = PlanJsonReader.parse(files.get(files.size() - 1));
      fleet = PlanJsonReader.holdsFleet(root);
    } catch (InputException e) {
      // A fault in the scenario comes first.
      new Inputs(scenario, flags).readSite(false);
      throw e;
    }
    Site site = new Inputs(scenario, flags).readSite(fleet);
    site.notices().forEach(context::tell);
    StatedPlan stated = PlanJsonReader.read(root, fleet, site);
    for (Setting setting : List.of(Setting.CHANNELS, Setting.SEPARATION)) {
      if (!fleet && flags.typed(setting).isPresent()) {
        context.tell(
            Notice.warning(setting.mention() + " has no effect, since the plan is for one drone"));
      }
    }
    Verdict verdict = Planning.verify(site, stated);
    boolean feasible = verdict.violations().isEmpty();
    if (json) {
      context.printJson(object("feasible", feasible, "violations", verdict.violations()));
    } else if (feasible) {
      context.out().println("feasible: " + achievement(site, stated));
    } else {
      verdict.violations().forEach(violation -> context.out().println(Text.printable(violation)));
    }
    verdict.notices().forEach(context::tell);
    return feasible ? Exit.DONE : Exit.CHECK_FAILED;
  }

  private static String achievement(Site site, StatedPlan stated) {
    FleetPlan plan = stated.plan();
    return (stated.fleet() ? "with " + Text.count(plan.drones().size(), "drone") + ", " : "")
        + "it serves "
        + Text.count(plan.served(), "user")
        + plan.cover()
            .map(
                cover ->
                    (plan.served() < cover.users() ? ", short of the " : ", for the ")
                        + cover.users()
                        + " that its share takes")
            .orElse(site.priced() ? " and earns " + Text.digits(plan.profit(), 10) : "");
  }
}
