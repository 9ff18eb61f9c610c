package dev.skycell.formats.internal.summary;

import dev.skycell.internal.analysis.Bottleneck;
import dev.skycell.internal.analysis.Findings;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A plan in words, for the console, the report and the KML. Each line has a label. */
public final class PlanSummary {
  private final PlanView view;
  private final FleetPlan plan;
  private final Scenario scenario;
  private final Optional<Findings> findings;
  private final PlanWords words;
  private final RadioWords radio;
  private final Optional<CoverWords> cover;

  /** Without findings, positions keep every digit, and nothing is said of what limits a drone. */
  public PlanSummary(PlanView view, Optional<Findings> findings) {
    this.view = view;
    this.findings = findings;
    plan = view.plan();
    scenario = view.scenario();
    words = new PlanWords(view);
    radio = new RadioWords(view);
    cover =
        plan.cover()
            .map(
                asked ->
                    new CoverWords(
                        scenario,
                        asked,
                        plan.served(),
                        plan.stalled(),
                        view.result().mayInterfere()));
  }

  /** Returns all the lines, in order. */
  public Map<String, String> lines() {
    Map<String, String> lines = new LinkedHashMap<>(headline());
    lines.putAll(details(true));
    return lines;
  }

  /** Returns the lines below the headline, with or without one for each drone of a fleet. */
  public Map<String, String> details(boolean eachDrone) {
    Map<String, String> lines = new LinkedHashMap<>();
    if (view.isFleet()) {
      describeFleet(lines);
      for (int d = 0; eachDrone && d < plan.drones().size(); d++) {
        FleetPlan.Drone drone = plan.drones().get(d);
        lines.put(drone.id(), drone(d));
        drone
            .flight()
            .ifPresent(flight -> lines.put(drone.id() + " flies", FlightWords.flight(flight)));
      }
      describeFleetsRules(lines);
    } else {
      describeOneDrone(lines);
    }
    plan.rotation()
        .filter(rotation -> !plan.drones().isEmpty())
        .ifPresent(
            rotation ->
                lines.put(
                    "Rotation",
                    FlightWords.rotation(
                        rotation,
                        scenario.flights().map(flights -> flights.hours().orElse(0)).orElse(0.0))));
    findings
        .flatMap(Findings::freeChoice)
        .ifPresent(free -> lines.put("Bases", FlightWords.cost(view, free)));
    lines.putAll(words.premises());
    lines.put("Search", words.search());
    lines.replaceAll((label, text) -> view.worded(text));
    return lines;
  }

  private void describeOneDrone(Map<String, String> lines) {
    Optional<FleetPlan.Drone> flown = plan.drones().stream().findFirst();
    flown.ifPresent(
        drone -> {
          lines.put("Hover at", position(0));
          drone.flight().ifPresent(flight -> lines.put("Flight", FlightWords.flight(flight)));
          words.drift().ifPresent(drift -> lines.put("Drift", drift));
          findings(0)
              .map(Findings.OfDrone::upAgainst)
              .filter(beside -> !beside.isEmpty())
              .ifPresent(beside -> lines.put("Up against", String.join("; ", beside)));
          lines.put(
              "Station",
              view.station(drone)
                  .map(
                      station ->
                          station.id()
                              + ", "
                              + Text.decimals(station.position().groundDistance(drone.uav()), 0)
                              + " m away along the ground")
                  .orElse("none: the drone has its own backhaul"));
        });
    lines.put("Serve", words.served());
    radio.leftOut().ifPresent(text -> lines.put("Left out", text));
    flown.ifPresent(
        drone -> {
          lines.put("Backhaul", PlanWords.backhaul(drone));
          lines.put("Bandwidth", PlanWords.bandwidth(drone));
        });
    radio.spare().ifPresent(text -> lines.put("To spare", text));
    TerrainWords.losses(view).ifPresent(losses -> lines.put("Terrain", losses));
    findings(0)
        .ifPresent(
            found ->
                lines.put(
                    plan.served() == 0 ? "Why" : "Limited by", words.limit(found.bottleneck())));
  }

  /** Says what is proved and what stands in the way, if the plan is a cover that falls short. */
  public Optional<String> shortfall() {
    return cover.flatMap(
        asked ->
            asked.obstacles().map(text -> view.worded(asked.proof() + ". In the way: " + text)));
  }

  /** Returns the line with the result, and what is proved of it. */
  public Map<String, String> headline() {
    return Map.of(
        label(), figure() + " (" + (cover.isPresent() ? "" : badge() + ": ") + proof() + ")");
  }

  /** Returns what the headline's figure is. */
  public String label() {
    return cover.isPresent() ? "Drones" : view.measure().label;
  }

  public String figure() {
    return cover.isPresent() ? "" + plan.drones().size() : PlanWords.money(plan.profit());
  }

  /** Returns the status, in a word or two. */
  public String badge() {
    return cover.map(CoverWords::verdict).orElse(plan.status().label());
  }

  /** Returns whether it is proved that nothing is better. */
  public boolean isProved() {
    return cover.map(CoverWords::isLeast).orElse(plan.status() == Status.OPTIMAL);
  }

  public String proof() {
    String rival =
        view.isFleet()
            ? "fleet of " + scenario.drones().orElse(Math.max(1, plan.drones().size()))
            : "position";
    return cover.map(CoverWords::proof).orElseGet(() -> words.proof(rival));
  }

  /** Adds the lines on what the fleet as a whole achieves. */
  private void describeFleet(Map<String, String> lines) {
    cover.ifPresent(asked -> lines.put("Cover", asked.share()));
    cover.flatMap(CoverWords::obstacles).ifPresent(text -> lines.put("In the way", text));
    if (plan.stalled() && !view.result().mayInterfere()) {
      lines.put(
          "Stopped",
          "early, since neither the plan nor the bound was moving"
              + (scenario.flights().isEmpty() && mayBeHemmedIn()
                  ? "; the bound allows for only part of the separation, which may hold the plan back"
                  : ""));
    }
    if (cover.isEmpty()) {
      int flown = plan.drones().size();
      int most = scenario.drones().orElse(flown);
      lines.put("Drones", flown + (flown < most ? " of at most " + most : ""));
    }
    lines.put("Serve", words.served());
    radio.leftOut().ifPresent(text -> lines.put("Left out", text));
    radio.spare().ifPresent(text -> lines.put("To spare", text));
    TerrainWords.losses(view).ifPresent(losses -> lines.put("Terrain", losses));
    if (cover.isEmpty() && plan.drones().isEmpty()) {
      lines.put("Why", whyNobody());
    }
  }

  /** Returns whether two drones are about as close as they may be, or one more might not fit. */
  private boolean mayBeHemmedIn() {
    double near = 1.1 * scenario.separationMetres();
    List<Position> places = plan.drones().stream().map(FleetPlan.Drone::uav).toList();
    for (int d = 0; d < places.size(); d++) {
      Position at = places.get(d);
      if (places.subList(0, d).stream().anyMatch(other -> other.groundDistance(at) < near)) {
        return true;
      }
    }
    return Math.hypot(scenario.area().width(), scenario.area().depth()) < 2 * near;
  }

  private void describeFleetsRules(Map<String, String> lines) {
    words.drift().ifPresent(drift -> lines.put("Drift", drift));
    if (plan.drones().size() > 1 && scenario.separationMetres() > 0) {
      lines.put(
          "Apart",
          "at least "
              + Text.digits(scenario.separationMetres(), 6)
              + " m between planned positions");
    }
    lines.put(scenario.frequencies().isPresent() ? "Frequencies" : "Channels", radio.frequencies());
  }

  public String position(int drone) {
    int digits = findings.map(Findings::extraDigits).orElse(Findings.ALL_DIGITS);
    return words.position(plan.drones().get(drone).uav(), digits);
  }

  /** Says what keeps a drone from doing more, and which zones and masts it is beside. */
  public Optional<String> limit(int drone) {
    return findings(drone)
        .map(
            found ->
                bottleneck(found.bottleneck())
                    + (found.upAgainst().isEmpty()
                        ? ""
                        : "; up against " + String.join(" and ", found.upAgainst())));
  }

  private String bottleneck(Bottleneck bottleneck) {
    return switch (bottleneck) {
      case DEMAND -> "demand";
      case REACH -> "reach";
      case PHONE_REACH -> "the phones' reach";
      case LEAST_SIGNAL -> "the least signal";
      case INTERFERENCE -> "interference";
      case TOP_RATE -> "the bandwidth, at the top rate";
      case OWN_BACKHAUL -> "its own backhaul";
      case STATION_CAPACITY -> "the station's capacity";
      case BACKHAUL_TOP_RATE -> "the backhaul, at the top rate";
      case SEARCH_STOPPED -> "where the search stopped";
      case BACKHAUL_AND_BANDWIDTH -> "backhaul and bandwidth";
      default -> words.limit(bottleneck);
    };
  }

  private Optional<Findings.OfDrone> findings(int drone) {
    return findings.map(all -> all.drones().get(drone));
  }

  private String drone(int index) {
    FleetPlan.Drone drone = plan.drones().get(index);
    return position(index)
        + view.station(drone).map(station -> "; station " + station.id()).orElse("; own backhaul")
        + (drone.access().frequency().isPresent()
            ? "; frequency " + drone.access().frequency().getAsInt()
            : "")
        + "; "
        + Text.count(drone.assignments().size(), "user")
        + switch (view.measure()) {
          case PROFIT -> ", earning " + PlanWords.money(drone.profit());
          case WEIGHT -> ", weighing " + PlanWords.money(drone.profit());
          case PEOPLE -> "";
        }
        + limit(index).map(text -> "; limited by " + text).orElse("");
  }

  private String whyNobody() {
    if (scenario.users().isEmpty()) {
      return words.limit(Bottleneck.NO_USERS);
    }
    if (scenario.crowd().rows().stream()
        .flatMap(row -> row.user().willingness().stream())
        .allMatch(price -> price == 0)) {
      return words.limit(Bottleneck.NOBODY_PAYS);
    }
    return plan.status() == Status.LIMIT
        ? "the search stopped before it had placed a drone"
        : "no position was found where the signal and the backhaul are strong enough for anyone";
  }
}
