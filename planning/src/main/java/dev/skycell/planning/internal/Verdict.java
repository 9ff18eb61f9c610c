package dev.skycell.planning.internal;

import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.settings.Setting;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.OwnBackhaul;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Terrain;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What checking a plan's file found.
 *
 * @param violations a sentence for each; none if the plan is feasible and adds up
 * @param notices what may explain them, and any warning about flying the plan
 */
public record Verdict(List<String> violations, List<Notice> notices) {
  /** Forgives a height that was rounded to a decimetre, or a position rounded on a slope. */
  public static final double HEIGHT_TOLERANCE_METRES = 0.1;

  static Verdict of(Site site, StatedPlan stated) {
    List<FleetPlan.Drone> drones = stated.plan().drones();
    List<String> violations =
        new ArrayList<>(Planning.violations(site, stated.fleet(), stated.plan()));
    for (int d = 0; d < drones.size(); d++) {
      FleetPlan.Drone drone = drones.get(d);
      stated
          .heightsAboveSea()
          .get(d)
          .flatMap(amsl -> heightObjection(site, drone, amsl))
          .ifPresent(
              objection ->
                  violations.add(
                      (stated.fleet() ? "drone '" + drone.id() + "': " : "") + objection));
    }
    violations.addAll(stated.misstated());
    List<Notice> notices = new ArrayList<>();
    if ((stated.fleet() || drones.get(0).backhaul().station().equals(OwnBackhaul.ID))
        && !violations.isEmpty()) {
      notices.add(
          Notice.note(
              "a plan does not record its settings; give verify any that solve had, such as "
                  + Setting.RADIO.mention()
                  + ", "
                  + Setting.OWN_BACKHAUL.mention()
                  + ", "
                  + Setting.DRONES.mention()
                  + ", "
                  + Setting.CHANNELS.mention()
                  + " or "
                  + Setting.SEPARATION.mention()));
    }
    drones.stream()
        .findFirst()
        .flatMap(drone -> aboutTheGround(site, drone, violations.isEmpty()))
        .map(Notice::note)
        .ifPresent(notices::add);
    SlopeDrift.warning(site.scenario(), drones.stream().map(FleetPlan.Drone::uav).toList())
        .map(Notice::warning)
        .ifPresent(notices::add);
    return new Verdict(violations, notices);
  }

  private static Optional<String> heightObjection(Site site, FleetPlan.Drone drone, double stated) {
    Position uav = drone.uav();
    Optional<Terrain> terrain = site.scenario().terrain();
    if (terrain.isEmpty()) {
      // The verifier objects to a stated loss in the same way, and once is enough.
      return drone.backhaul().terrainLossDb().isPresent()
          ? Optional.empty()
          : Optional.of("the UAV has an amsl, and the scenario has no terrain to check it against");
    }
    return terrain
        .filter(ground -> ground.covers(uav.x(), uav.y()))
        .map(ground -> ground.aboveSea(uav))
        .filter(amsl -> Math.abs(amsl - stated) > HEIGHT_TOLERANCE_METRES)
        .map(
            amsl ->
                "the UAV is "
                    + Text.decimals(amsl, 2)
                    + " m above the sea, not "
                    + Text.digits(stated, 7)
                    + ": the ground there is at "
                    + Text.decimals(amsl - uav.z(), 2)
                    + " m");
  }

  /** Other ground than the plan's breaks many links at once, which hides the cause. */
  private static Optional<String> aboutTheGround(
      Site site, FleetPlan.Drone drone, boolean feasible) {
    boolean plannedOverTerrain =
        drone.backhaul().terrainLossDb().isPresent()
            || drone.assignments().stream().anyMatch(sale -> sale.terrainLossDb().isPresent());
    if (site.scenario().terrain().isEmpty()) {
      return plannedOverTerrain
          ? Optional.of(
              "the plan was checked over flat ground; give verify the "
                  + Setting.TERRAIN.mention()
                  + " that solve had")
          : Optional.empty();
    }
    if (!plannedOverTerrain) {
      return Optional.of(
          "the plan states no terrain loss, so it was probably made for flat ground; "
              + (feasible
                  ? "it holds over this terrain too"
                  : "solve again with the terrain, or verify without it"));
    }
    return feasible
        ? Optional.empty()
        : Optional.of(
            "a plan does not record its ground; give verify the same "
                + Setting.TERRAIN.mention()
                + ", "
                + Setting.TERRAIN_STEP.mention()
                + " and "
                + Setting.DRIFT.mention()
                + " as solve");
  }
}
