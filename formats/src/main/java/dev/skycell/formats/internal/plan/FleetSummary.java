package dev.skycell.formats.internal.plan;

import dev.skycell.core.cli.Bottleneck;
import dev.skycell.core.cli.FleetFindings;
import dev.skycell.core.cli.PlanFindings;
import dev.skycell.formats.internal.text.Text;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A fleet's plan in words, for the console and for the report. */
public final class FleetSummary {
  private final PlanView view;
  private final FleetPlan plan;
  private final Scenario scenario;
  private final Optional<FleetFindings> findings;
  private final PlanWords words;
  private final Optional<CoverWords> cover;

  /** Without findings, positions keep every digit, and nothing is said of what limits a drone. */
  public FleetSummary(PlanView view, Optional<FleetFindings> findings) {
    this.view = view;
    this.findings = findings;
    plan = view.plan();
    scenario = view.scenario();
    words = new PlanWords(view);
    cover = plan.cover().map(asked -> new CoverWords(view.scenario(), asked, view.plan()));
  }

  /** Returns each line's text by its label, in order. */
  public Map<String, String> lines() {
    Map<String, String> lines = new LinkedHashMap<>(headline());
    lines.putAll(outcome());
    for (int d = 0; d < plan.drones().size(); d++) {
      lines.put(plan.drones().get(d).id(), drone(d));
    }
    lines.putAll(conditions());
    lines.put("Search", words.search());
    return lines;
  }

  /** Returns the line with the result, and what is proved of it. */
  Map<String, String> headline() {
    return cover.isPresent()
        ? Map.of("Drones", plan.drones().size() + " (" + proof() + ")")
        : Map.of(view.goal().label, words.result(proof()));
  }

  Optional<CoverWords> cover() {
    return cover;
  }

  String proof() {
    return cover
        .map(CoverWords::proof)
        .orElseGet(
            () ->
                words.proof(
                    "fleet of " + scenario.drones().orElse(Math.max(1, plan.drones().size()))));
  }

  /** Returns the lines on what the fleet as a whole achieves. */
  Map<String, String> outcome() {
    Map<String, String> lines = new LinkedHashMap<>();
    cover.ifPresent(asked -> lines.put("Cover", asked.share()));
    cover.flatMap(CoverWords::obstacles).ifPresent(text -> lines.put("In the way", text));
    if (plan.stalled()) {
      lines.put(
          "Stopped",
          "early, since neither the plan nor the bound was moving"
              + (mayBeHemmedIn()
                  ? "; the bound ignores the separation, which may be what holds the plan back"
                  : ""));
    }
    if (cover.isEmpty()) {
      int flown = plan.drones().size();
      int most = scenario.drones().orElse(flown);
      lines.put("Drones", flown + (flown < most ? " of at most " + most : ""));
    }
    lines.put("Serve", words.served());
    TerrainWords.losses(view).ifPresent(losses -> lines.put("Terrain", losses));
    if (cover.isEmpty() && plan.drones().isEmpty()) {
      lines.put("Why", whyNobody());
    }
    return lines;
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

  /** Returns the lines on what the plan rests on. */
  Map<String, String> conditions() {
    Map<String, String> lines = new LinkedHashMap<>();
    words.drift().ifPresent(drift -> lines.put("Drift", drift));
    if (plan.drones().size() > 1 && scenario.separationMetres() > 0) {
      lines.put(
          "Apart",
          "at least "
              + Text.digits(scenario.separationMetres(), 6)
              + " m between planned positions");
    }
    lines.put(
        "Channels",
        "one for each drone; they must be different frequencies, since interference is not modelled");
    lines.putAll(words.premises());
    return lines;
  }

  String position(int drone) {
    int digits = findings(drone).map(PlanFindings::extraDigits).orElse(PlanFindings.ALL_DIGITS);
    return words.position(plan.drones().get(drone).uav(), digits);
  }

  /** Says what keeps a drone from doing more, and which zones and masts it is beside. */
  Optional<String> limit(int drone) {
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
      case SEARCH_STOPPED -> "where the search stopped";
      case BACKHAUL_AND_BANDWIDTH -> "backhaul and bandwidth";
      default -> words.limit(bottleneck);
    };
  }

  private Optional<PlanFindings> findings(int drone) {
    return findings.map(all -> all.drones().get(drone));
  }

  private String drone(int index) {
    FleetPlan.Drone drone = plan.drones().get(index);
    return position(index)
        + "; station "
        + drone.backhaul().station()
        + "; "
        + Text.count(drone.assignments().size(), "user")
        + switch (view.goal()) {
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
    if (scenario.users().stream()
        .flatMap(user -> user.willingness().stream())
        .allMatch(price -> price == 0)) {
      return words.limit(Bottleneck.NOBODY_PAYS);
    }
    return plan.status() == Status.LIMIT
        ? "the search stopped before it had placed a drone"
        : "no position was found where the signal and the backhaul are strong enough for anyone";
  }
}
