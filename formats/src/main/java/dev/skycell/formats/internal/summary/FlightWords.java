package dev.skycell.formats.internal.summary;

import dev.skycell.internal.analysis.FreeChoice;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Flight;
import dev.skycell.plan.Rotation;
import dev.skycell.sites.internal.text.Text;

/** What a summary says of bases, routes and the rotation. */
public final class FlightWords {

  private FlightWords() {}

  /** Says where a flight is from, how long it is, and how its charge is spent. */
  public static String flight(Flight flight) {
    int turns = flight.route().size() - 3;
    String way =
        flight.route().size() == 2
            ? "straight up from base " + flight.base()
            : Text.decimals(flight.metres(), 0)
                + " m from base "
                + flight.base()
                + (turns > 0 ? ", by " + Text.count(turns, "waypoint") : "");
    return way
        + flight
            .minutes()
            .map(
                minutes ->
                    "; "
                        + minutes(minutes.out())
                        + " out, "
                        + minutes(Math.floor(10 * minutes.onStation()) / 10)
                        + " on station, "
                        + minutes(minutes.back())
                        + " back")
            .orElse("");
  }

  private static String minutes(double value) {
    return Text.decimals(value, 1) + " min";
  }

  static String rotation(Rotation rotation, double hours) {
    return Text.grouped(rotation.aircraft())
        + " aircraft ("
        + (rotation.aircraftAtLeast() == rotation.aircraft()
            ? "proved least for these flights"
            : "at least " + rotation.aircraftAtLeast() + " are needed")
        + ") and "
        + Text.grouped(rotation.batteries())
        + (rotation.batteries() == 1 ? " battery" : " batteries")
        + " fly "
        + Text.count(rotation.sorties().size(), "sortie")
        + " in "
        + Text.digits(hours, 6)
        + (hours == 1 ? " hour" : " hours");
  }

  /** Compares a plan with one that needs no base. */
  static String cost(PlanView view, FreeChoice free) {
    FleetPlan plan = view.plan();
    if (plan.cover().isPresent()) {
      int needed = plan.cover().get().users();
      if (free.served() >= needed
          && (plan.served() < needed || free.drones() < plan.drones().size())) {
        return "a free choice of positions would reach the share with "
            + Text.count(free.drones(), "drone");
      }
      return free.served() > plan.served() && plan.served() < needed
          ? "a free choice of positions would serve " + Text.grouped(free.served())
          : free.proved()
              ? "cost nothing against a free choice of positions"
              : "cost nothing that a short search for free positions finds";
    }
    if (free.profit() <= plan.profit()) {
      return free.proved()
          ? "cost nothing against a free choice of position"
          : "cost nothing that a short search for free positions finds";
    }
    return "cost "
        + (free.proved() ? "" : "about ")
        + Text.digits(100 * (1 - plan.profit() / free.profit()), 2)
        + "%: a free choice of position "
        + view.measure().verb
        + (free.proved() ? " " : " at least ")
        + PlanWords.money(free.profit());
  }
}
