package dev.skycell.formats.internal.plan;

import dev.skycell.formats.internal.json.Json;
import dev.skycell.formats.internal.text.Text;
import dev.skycell.formats.site.Site;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Terrain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Checks each {@code amsl} in a plan's file. It follows from the position and the ground, so a plan
 * that has been read does not hold it, and the verifier never sees it. A pilot may still fly by it.
 */
public final class StatedHeights {
  /** Forgives a height that was rounded to a decimetre, or a position rounded on a slope. */
  private static final double TOLERANCE_METRES = 0.1;

  private StatedHeights() {}

  /** Returns a sentence for each height that the site's ground does not bear out. */
  public static List<String> violations(Json root, Site site) {
    if (!FleetJson.holdsFleet(root)) {
      return objection(root, PlanJson.read(root, site).uav(), site).stream().toList();
    }
    List<Json> written = root.get("drones").items();
    List<FleetPlan.Drone> drones = FleetJson.read(root, site).drones();
    List<String> found = new ArrayList<>();
    for (int d = 0; d < drones.size(); d++) {
      FleetPlan.Drone drone = drones.get(d);
      objection(written.get(d), drone.uav(), site)
          .ifPresent(objection -> found.add("drone '" + drone.id() + "': " + objection));
    }
    return found;
  }

  private static Optional<String> objection(Json drone, Position uav, Site site) {
    Optional<Double> stated = drone.get("uav").find("amsl").map(Json::number);
    Optional<Terrain> terrain = site.scenario().terrain();
    if (stated.isEmpty()) {
      return Optional.empty();
    }
    if (terrain.isEmpty()) {
      // The verifier objects to a stated loss in the same way, and once is enough.
      return drone.get("backhaul").find("terrainLossDb").isPresent()
          ? Optional.empty()
          : Optional.of("the UAV has an amsl, and the scenario has no terrain to check it against");
    }
    return terrain
        .filter(ground -> ground.covers(uav.x(), uav.y()))
        .map(ground -> ground.aboveSea(uav))
        .filter(amsl -> Math.abs(amsl - stated.get()) > TOLERANCE_METRES)
        .map(
            amsl ->
                "the UAV is "
                    + Text.decimals(amsl, 2)
                    + " m above the sea, not "
                    + Text.digits(stated.get(), 7)
                    + ": the ground there is at "
                    + Text.decimals(amsl - uav.z(), 2)
                    + " m");
  }
}
