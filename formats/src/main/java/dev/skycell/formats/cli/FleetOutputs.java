package dev.skycell.formats.cli;

import dev.skycell.core.cli.FleetAnalysis;
import dev.skycell.core.cli.FleetFindings;
import dev.skycell.formats.PlanFiles;
import dev.skycell.formats.internal.plan.BaseMap;
import dev.skycell.formats.internal.plan.CoverWords;
import dev.skycell.formats.internal.plan.FleetSummary;
import dev.skycell.formats.internal.plan.PlanView;
import dev.skycell.formats.internal.plan.PlanWriter;
import dev.skycell.formats.site.Site;
import dev.skycell.plan.FleetPlan;
import java.nio.file.Path;
import java.util.Optional;

/** What {@code solve} shows and writes of a fleet. It is handed every result, and computes none. */
public final class FleetOutputs {
  private FleetOutputs() {}

  public static PlanOutputs.Description describe(
      Site site, FleetPlan plan, FleetFindings findings) {
    PlanView view = PlanView.ofFleet(site, plan);
    return PlanOutputs.Description.of(new FleetSummary(view, Optional.of(findings)).lines(), view);
  }

  /** Says what is proved and what stands in the way, if the plan is a cover that falls short. */
  public static Optional<String> shortfall(Site site, FleetPlan plan) {
    return plan.cover()
        .map(cover -> new CoverWords(site.scenario(), cover, plan))
        .flatMap(words -> words.obstacles().map(text -> words.proof() + ". In the way: " + text));
  }

  public static void writeReport(
      Path file,
      Site site,
      FleetPlan plan,
      FleetAnalysis analysis,
      Optional<String> tiles,
      Optional<String> attribution) {
    PlanFiles.requireWritable(file, site);
    PlanWriter.writeFleetReport(
        file,
        site,
        plan,
        Optional.of(analysis),
        tiles.map(template -> BaseMap.of(template, attribution)));
  }
}
