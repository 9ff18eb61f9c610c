package dev.skycell.plan;

import dev.skycell.scenario.OwnBackhaul;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** Checks the rules that bind a fleet's drones to each other. */
final class FleetCheck {

  private final Scenario scenario;
  private final FleetPlan fleet;
  private final double toleranceMetres;
  private final List<String> found = new ArrayList<>();

  FleetCheck(Scenario scenario, FleetPlan fleet, double toleranceMetres) {
    this.scenario = scenario;
    this.fleet = fleet;
    this.toleranceMetres = toleranceMetres;
  }

  List<String> violations() {
    int most = scenario.drones().orElse(Integer.MAX_VALUE);
    if (fleet.drones().size() > most) {
      found.add("there are " + fleet.drones().size() + " drones, and the scenario allows " + most);
    }
    checkUsers();
    checkChannels();
    scenario.frequencies().ifPresent(this::checkFrequencies);
    checkSeparation();
    fleet.cover().ifPresent(this::checkCover);
    return found;
  }

  private void checkUsers() {
    Set<String> ids = new HashSet<>();
    Map<String, String> servers = new HashMap<>();
    for (FleetPlan.Drone drone : fleet.drones()) {
      if (!ids.add(drone.id())) {
        found.add("two drones have the id '" + drone.id() + "'");
      }
      for (String user : drone.assignments().stream().map(Assignment::user).distinct().toList()) {
        String first = servers.putIfAbsent(user, drone.id());
        if (first != null) {
          found.add(
              "user '" + user + "' is served by both '" + first + "' and '" + drone.id() + "'");
        }
      }
    }
  }

  private void checkChannels() {
    Map<String, Integer> taken = new HashMap<>();
    fleet.drones().forEach(drone -> taken.merge(drone.backhaul().station(), 1, Integer::sum));
    int onOwn = taken.getOrDefault(OwnBackhaul.ID, 0);
    scenario
        .ownBackhaul()
        .filter(own -> onOwn > own.channels())
        .ifPresent(
            own ->
                found.add(
                    onOwn
                        + " drones use their own backhaul, which only "
                        + own.channels()
                        + " can"));
    for (Station station : scenario.stations()) {
      int count = taken.getOrDefault(station.id(), 0);
      if (count > station.channels()) {
        found.add(
            "station '"
                + station.id()
                + "' feeds "
                + count
                + " drones, and has channels for "
                + station.channels());
      }
    }
  }

  private void checkFrequencies(int count) {
    for (FleetPlan.Drone drone : fleet.drones()) {
      OptionalInt frequency = drone.access().frequency();
      if (frequency.isEmpty() && fleet.drones().size() > 1) {
        found.add("drone '" + drone.id() + "' names no frequency; it needs one from 1 to " + count);
      } else if (frequency.orElse(1) < 1 || frequency.orElse(1) > count) {
        found.add(
            "drone '"
                + drone.id()
                + "' is on frequency "
                + frequency.orElse(1)
                + ", and the scenario has "
                + count);
      }
    }
  }

  private void checkSeparation() {
    TerrainCheck ground = new TerrainCheck(scenario, 0);
    List<FleetPlan.Drone> drones = fleet.drones();
    for (int a = 0; a < drones.size(); a++) {
      for (int b = a + 1; b < drones.size(); b++) {
        Position first = drones.get(a).uav();
        Position second = drones.get(b).uav();
        if (!ground.knows(first) || !ground.knows(second)) {
          continue;
        }
        double metres = distance(ground, first, second);
        double least = scenario.separationMetres() - toleranceMetres;
        if (ground
            .unrounded(first, toleranceMetres)
            .allMatch(at -> distance(ground, at, second) < least)) {
          found.add(
              "drones '"
                  + drones.get(a).id()
                  + "' and '"
                  + drones.get(b).id()
                  + "' are "
                  + PlanVerifier.text(metres)
                  + " m apart, less than "
                  + PlanVerifier.text(scenario.separationMetres()));
        }
      }
    }
  }

  private static double distance(TerrainCheck ground, Position first, Position second) {
    return Math.hypot(first.groundDistance(second), ground.riseMetres(first, second));
  }

  private void checkCover(FleetPlan.Cover cover) {
    int users = scenario.users().size();
    if (!(cover.share() >= 0 && cover.share() <= 1)) {
      found.add("the share to cover is " + PlanVerifier.text(cover.share()) + ", not from 0 to 1");
      return;
    }
    int needed =
        BigDecimal.valueOf(cover.share())
            .multiply(BigDecimal.valueOf(users))
            .setScale(0, RoundingMode.CEILING)
            .intValue();
    if (cover.users() != needed) {
      found.add("that share of " + users + " users is " + needed + ", not " + cover.users());
    }
    if (cover.drones() != fleet.drones().size()) {
      found.add(
          "the cover counts "
              + cover.drones()
              + " drones, and "
              + fleet.drones().size()
              + " are flown");
    }
    if (fleet.served() < needed && cover.shortfall().isEmpty()) {
      found.add("the fleet serves " + fleet.served() + " users, and its share is " + needed);
    }
    if (fleet.served() >= needed && cover.atLeast() > fleet.drones().size()) {
      found.add("the cover is said to need " + cover.atLeast() + " drones, and fewer achieve it");
    }
    if (cover.shortfall().filter(shortfall -> shortfall.atMost() < fleet.served()).isPresent()) {
      found.add("the fleet serves more users than it says can be served");
    }
  }
}
