package dev.skycell.formats.internal.summary;

import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Position;
import dev.skycell.sites.internal.text.Text;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** What a summary says of the ground. Without terrain, each phrase is empty. */
public final class TerrainWords {
  /** A smaller loss is printed as 0 dB. */
  private static final double LEAST_DB = 0.05;

  private TerrainWords() {}

  public static String decibels(double lossDb) {
    return Text.decimals(lossDb, 1) + " dB";
  }

  public static Optional<String> aboveSea(PlanView view, Position position) {
    return view.aboveSea(position).stream()
        .mapToObj(amsl -> Text.decimals(amsl, 1) + " m above the sea")
        .findFirst();
  }

  /** Says what the ground costs the plan's links. */
  public static Optional<String> losses(PlanView view) {
    List<FleetPlan.Drone> drones = view.plan().drones();
    DoubleSummaryStatistics backhauls =
        drones.stream()
            .flatMapToDouble(drone -> drone.backhaul().terrainLossDb().stream())
            .summaryStatistics();
    if (!view.overTerrain() || drones.isEmpty()) {
      return Optional.empty();
    }
    DoubleSummaryStatistics users =
        drones.stream()
            .flatMap(drone -> drone.assignments().stream())
            .flatMapToDouble(sale -> sale.terrainLossDb().stream())
            .filter(loss -> loss > LEAST_DB)
            .summaryStatistics();
    if (backhauls.getMax() <= LEAST_DB && users.getCount() == 0) {
      return Optional.of("costs the plan's links nothing");
    }
    String backhaul =
        backhauls.getMax() > LEAST_DB
            ? (drones.size() > 1 ? "the backhauls up to " : "the backhaul ")
                + decibels(backhauls.getMax())
            : (drones.size() > 1 ? "the backhauls" : "the backhaul") + " nothing";
    String served =
        users.getCount() == 0
            ? "the served users nothing"
            : Text.count(users.getCount(), "served user")
                + (users.getCount() > 1 ? " up to " : " ")
                + decibels(users.getMax());
    if (backhauls.getCount() == 0) {
      return Optional.of("costs " + served);
    }
    return Optional.of("costs " + backhaul + (view.plan().served() > 0 ? ", and " + served : ""));
  }
}
