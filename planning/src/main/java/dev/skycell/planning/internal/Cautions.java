package dev.skycell.planning.internal;

import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.instance.Prepared;
import dev.skycell.internal.search.Method;
import dev.skycell.internal.settings.Setting;
import dev.skycell.plan.Assignment;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Status;
import dev.skycell.radio.RadioLimits;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a planner and a pilot are told of a plan, beyond what it earns. */
final class Cautions {
  /** Common drone rules, such as the EU's open category and the FAA's Part 107, stop about here. */
  private static final double USUAL_CEILING_METRES = 120;

  /** Beyond this, the diffraction loss is not to be trusted. */
  private static final double LONG_LINK_METRES = 20_000;

  private record Link(String name, double metres) {}

  private final Result result;
  private final Site site;
  private final Scenario scenario;
  private final List<Position> drones;

  private Cautions(Result result) {
    this.result = result;
    site = result.site();
    scenario = site.scenario();
    drones = result.flown().stream().map(FleetPlan.Drone::uav).toList();
  }

  static List<Notice> of(Result result, Prepared prepared, boolean cancelled) {
    Cautions cautions = new Cautions(result);
    AreaPressure area = new AreaPressure(result);
    Stream<Notice> warnings =
        Stream.of(
                cautions.towerOfUnknownHeight(),
                SlopeDrift.warning(cautions.scenario, cautions.drones),
                cautions.longLinks(),
                area.warning(),
                cautions.unfinished(cancelled))
            .flatMap(Optional::stream)
            .map(Notice::warning);
    return Stream.of(
            cautions.altitude().stream(),
            cautions.papersRadio().stream(),
            area.note().stream().map(Notice::note),
            FlightCautions.of(prepared, result.flown()).stream().map(Notice::warning),
            warnings)
        .flatMap(each -> each)
        .toList();
  }

  /** Whoever gave an altitude range chose to fly this high. Anyone else may not have noticed. */
  private Optional<Notice> altitude() {
    String text =
        "this plan flies above 120 m, where common drone rules stop; "
            + Setting.ALTITUDE.mention("MIN:120")
            + " keeps below that";
    return site.map().isPresent() && drones.stream().anyMatch(uav -> uav.z() > USUAL_CEILING_METRES)
        ? Optional.of(site.defaults().altitude() ? Notice.warning(text) : Notice.note(text))
        : Optional.empty();
  }

  /** On a map the plan is for a real site, where the paper's radio promises too much. */
  private Optional<Notice> papersRadio() {
    return site.map().isPresent() && scenario.radio().limits().equals(RadioLimits.NONE)
        ? Optional.of(
            Notice.note(
                "the paper's radio has no top rate and always hears the phone; for one that exists, add "
                    + Setting.RADIO.mention("lte-800")
                    + " or "
                    + Setting.RADIO.mention("nr-3600")))
        : Optional.empty();
  }

  /** A station with no height is no obstacle, but a real one stands on a mast of some height. */
  private Optional<String> towerOfUnknownHeight() {
    if (site.map().isEmpty() || scenario.mastClearanceMetres() == 0) {
      return Optional.empty();
    }
    double radius = scenario.mastClearanceMetres() + scenario.driftMetres();
    return Stream.concat(
            scenario.stations().stream().map(each -> new Mast(each.id(), each.position())),
            scenario.masts().stream())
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

  private Optional<String> longLinks() {
    List<Link> tooLong =
        scenario.terrain().isEmpty()
            ? List.of()
            : links().stream().filter(link -> link.metres() > LONG_LINK_METRES).toList();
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
                    + "; beyond 20 km the terrain's loss may be understated, so allow for it with "
                    + Setting.MARGIN.mention());
  }

  private List<Link> links() {
    List<Link> links = new ArrayList<>();
    for (FleetPlan.Drone drone : result.flown()) {
      if (!drone.assignments().isEmpty()) {
        String name = result.goal().isFleet() ? "the backhaul of " + drone.id() : "the backhaul";
        result
            .stationOf(drone)
            .ifPresent(
                station ->
                    links.add(new Link(name, station.position().groundDistance(drone.uav()))));
      }
      for (Assignment sale : drone.assignments()) {
        scenario
            .crowd()
            .find(sale.user())
            .map(
                user ->
                    new Link(
                        "the link to " + Text.quote(user.id()),
                        drone.uav().groundDistance(user.position())))
            .ifPresent(links::add);
      }
    }
    return links;
  }

  private Optional<String> unfinished(boolean cancelled) {
    FleetPlan plan = result.plan();
    if (plan.stalled() && scenario.flights().isPresent() && !result.goal().isFleet()) {
      return Optional.of(
          "the best position in reach could not be flown, for its battery, its slope or its route; the bound leaves those out, so the gap may be wider than what a better plan could gain");
    }
    if (plan.stalled() && result.mayInterfere()) {
      return Optional.of(
          "the bound leaves interference out, so the gap may be wider than what a better plan could gain");
    }
    if (plan.stalled()) {
      return Optional.of(
          "the search stopped early, since neither the plan nor the bound was moving; a better plan may exist"
              + (scenario.flights().isPresent()
                  ? ", though the bound leaves out the battery and slopes"
                  : ""));
    }
    // A cover's status is always heuristic, so a limit shows only in a missing proof.
    boolean unproved = plan.cover().filter(cover -> !cover.isProved(plan.served())).isPresent();
    boolean cutShort =
        plan.status() == Status.LIMIT
            || (unproved && (cancelled || plan.run().search().equals(Method.GLOBAL.label())));
    return cutShort
        ? Optional.of(
            "the search "
                + (cancelled ? "was interrupted" : "met a limit of time, memory or rounding")
                + ", so this is the best plan found and a better one may exist"
                + (result.mayInterfere() ? ", though the bound leaves interference out" : ""))
        : Optional.empty();
  }
}
