package dev.skycell.formats.internal.plan;

import dev.skycell.formats.internal.text.Text;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.User;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** What a summary says of the ground. Without terrain, each phrase is empty. */
final class TerrainWords {
  /** Beyond this, diffraction round the Earth, which the model leaves out, can matter. */
  private static final double LONG_LINK_METRES = 20_000;

  /** A smaller loss is printed as 0 dB. */
  private static final double LEAST_DB = 0.05;

  private record Link(String name, double metres) {}

  private TerrainWords() {}

  static String decibels(double lossDb) {
    return Text.decimals(lossDb, 1) + " dB";
  }

  static Optional<String> aboveSea(PlanView view, Position position) {
    return view.aboveSea(position).stream()
        .mapToObj(amsl -> Text.decimals(amsl, 1) + " m above the sea")
        .findFirst();
  }

  /** Says what the ground costs the plan's links. */
  static Optional<String> losses(PlanView view) {
    List<FleetPlan.Drone> drones = view.plan().drones();
    DoubleSummaryStatistics backhauls =
        drones.stream()
            .flatMapToDouble(drone -> drone.backhaul().terrainLossDb().stream())
            .summaryStatistics();
    if (backhauls.getCount() == 0) {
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
    return Optional.of("costs " + backhaul + (view.plan().served() > 0 ? ", and " + served : ""));
  }

  /** Warns if the plan relies on a link that is too long for the model. */
  static Optional<String> longLinks(PlanView view) {
    if (!view.overTerrain()) {
      return Optional.empty();
    }
    List<Link> tooLong =
        links(view).stream().filter(link -> link.metres() > LONG_LINK_METRES).toList();
    return tooLong.stream()
        .max(Comparator.comparingDouble(Link::metres))
        .map(
            longest ->
                longest.name()
                    + " is "
                    + Text.decimals(Math.ceil(longest.metres() / 100) / 10, 1)
                    + " km long"
                    + (tooLong.size() > 1
                        ? ", the longest of " + tooLong.size() + " over 20 km"
                        : "")
                    + "; beyond 20 km the terrain's loss may be understated, so allow for it with --margin");
  }

  private static List<Link> links(PlanView view) {
    List<FleetPlan.Drone> drones = view.plan().drones();
    List<Link> links = new ArrayList<>();
    for (FleetPlan.Drone drone : drones) {
      if (!drone.assignments().isEmpty()) {
        links.add(
            new Link(
                view.isFleet() ? "the backhaul of " + drone.id() : "the backhaul",
                view.station(drone).position().groundDistance(drone.uav())));
      }
    }
    for (User user : view.scenario().users()) {
      view.sale(user)
          .map(sale -> drones.get(sale.drone()).uav().groundDistance(user.position()))
          .ifPresent(metres -> links.add(new Link("the link to " + Text.quote(user.id()), metres)));
    }
    return links;
  }
}
