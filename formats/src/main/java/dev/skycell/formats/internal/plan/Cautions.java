package dev.skycell.formats.internal.plan;

import dev.skycell.formats.internal.text.Text;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a planner and a pilot are told beside a plan. Each is a note, unless it starts with {@code
 * warning:}, as a site's own notes do.
 */
public final class Cautions {
  private static final String WARNING = "warning: ";

  /** Common drone rules, such as the EU's open category and the FAA's Part 107, stop about here. */
  private static final double USUAL_CEILING_METRES = 120;

  private Cautions() {}

  /** Returns what the plan itself gives cause to say. */
  public static List<String> of(PlanView view) {
    List<Position> drones = view.plan().drones().stream().map(FleetPlan.Drone::uav).toList();
    Stream<String> warnings =
        Stream.of(
                towerOfUnknownHeight(view, drones),
                SlopeDrift.warning(view.scenario(), drones),
                TerrainWords.longLinks(view),
                new AreaPressure(view).warning())
            .flatMap(Optional::stream)
            .map(text -> WARNING + text);
    return Stream.of(
            altitude(view, drones).stream(), new AreaPressure(view).note().stream(), warnings)
        .flatMap(each -> each)
        .toList();
  }

  /** Returns the warnings of the plan and of its site, without that word. */
  static List<String> warnings(PlanView view) {
    return all(view)
        .filter(text -> text.startsWith(WARNING))
        .map(text -> text.substring(WARNING.length()))
        .toList();
  }

  /** Returns the notes of the plan and of its site. */
  static List<String> notes(PlanView view) {
    return all(view).filter(text -> !text.startsWith(WARNING)).toList();
  }

  private static Stream<String> all(PlanView view) {
    return Stream.concat(of(view).stream(), view.site().notes().stream()).distinct();
  }

  /** Whoever gave an altitude range chose to fly this high. Anyone else may not have noticed. */
  private static Optional<String> altitude(PlanView view, List<Position> drones) {
    boolean high = drones.stream().anyMatch(uav -> uav.z() > USUAL_CEILING_METRES);
    return view.site().map().isPresent() && high
        ? Optional.of(
            (view.site().defaults().altitude() ? WARNING : "")
                + "this plan flies above 120 m, where common drone rules stop; --altitude MIN:120 keeps below that")
        : Optional.empty();
  }

  /** A station with no height is no obstacle, but a real one stands on a mast of some height. */
  private static Optional<String> towerOfUnknownHeight(PlanView view, List<Position> drones) {
    Scenario scenario = view.scenario();
    if (view.site().map().isEmpty() || scenario.mastClearanceMetres() == 0) {
      return Optional.empty();
    }
    double radius = scenario.mastClearanceMetres() + scenario.driftMetres();
    return view.towers().stream()
        .filter(tower -> tower.top().z() == 0)
        .filter(tower -> drones.stream().anyMatch(uav -> uav.groundDistance(tower.top()) < radius))
        .findFirst()
        .map(
            tower ->
                "the plan hovers within "
                    + Text.digits(radius, 6)
                    + " m of tower "
                    + Text.quote(tower.id())
                    + ", which has no height and so was not avoided; give its height, or check that the drone clears it");
  }
}
