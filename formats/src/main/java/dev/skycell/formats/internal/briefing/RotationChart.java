package dev.skycell.formats.internal.briefing;

import dev.skycell.formats.internal.markup.Html;
import dev.skycell.formats.internal.markup.Palette;
import dev.skycell.formats.internal.summary.PlanView;
import dev.skycell.plan.Rotation;
import dev.skycell.plan.Rotation.Sortie;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * A rotation as a chart with a row for each aircraft, and as a table. A large one shows its start.
 */
final class RotationChart {
  private static final int WIDTH = 1040;
  private static final int LEFT = 96;
  private static final int RIGHT = WIDTH - 16;
  private static final int TOP = 22;
  private static final int ROW = 32;
  private static final int BAR = 26;
  private static final int MOST_AIRCRAFT = 24;
  private static final int MOST_TABLE_ROWS = 300;

  /** With more of the longest sortie end to end, a bar would be too narrow for its label. */
  private static final int MOST_ACROSS = 40;

  private static final int LABEL_PIXELS = 15;

  private final PlanView view;
  private final List<Sortie> sorties;
  private final Map<String, Integer> droneIndices = new HashMap<>();
  private final Map<String, List<Sortie>> byAircraft;
  private final double start;
  private final double finish;

  /** Where the chart stops, which may be before the last landing. */
  private final double end;

  private RotationChart(PlanView view, Rotation rotation) {
    this.view = view;
    sorties = rotation.sorties();
    view.result().flown().forEach(drone -> droneIndices.put(drone.id(), droneIndices.size()));
    // Shorter ids come first, so that a2 is before a10.
    Comparator<String> byNumber =
        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
    byAircraft =
        sorties.stream()
            .collect(
                Collectors.groupingBy(
                    Sortie::aircraft, () -> new TreeMap<>(byNumber), Collectors.toList()));
    start = sorties.get(0).takeOff();
    finish = sorties.stream().mapToDouble(Sortie::land).max().orElseThrow();
    double longest =
        sorties.stream()
            .mapToDouble(sortie -> sortie.land() - sortie.takeOff())
            .max()
            .orElseThrow();
    end = Math.min(finish, start + MOST_ACROSS * longest);
  }

  static String of(PlanView view, Rotation rotation) {
    RotationChart chart = new RotationChart(view, rotation);
    return Cells.fill(
        "rotation.html",
        Map.of(
            "chart", chart.svg(),
            "labels", view.isFleet() ? "its drone's position and its battery" : "its battery",
            "leftOut", chart.leftOut(),
            "tableTitle",
                rotation.sorties().size() > MOST_TABLE_ROWS
                    ? "The first "
                        + MOST_TABLE_ROWS
                        + " of "
                        + Text.count(rotation.sorties().size(), "sortie")
                    : "The timetable",
            "table", chart.table()));
  }

  private String leftOut() {
    List<String> shown = new ArrayList<>();
    if (byAircraft.size() > MOST_AIRCRAFT) {
      shown.add(
          "the first " + MOST_AIRCRAFT + " of " + Text.grouped(byAircraft.size()) + " aircraft");
    }
    if (end < finish) {
      shown.add("the first " + Text.decimals(end / 60, 1) + " hours");
    }
    return shown.isEmpty()
        ? ""
        : Html.tag("strong", "The chart shows only " + String.join(", and ", shown) + ".");
  }

  private double x(double minutes) {
    return LEFT + (RIGHT - LEFT) * (Math.min(minutes, end) - start) / (end - start);
  }

  private int droneOf(Sortie sortie) {
    return Objects.requireNonNull(droneIndices.get(sortie.drone()));
  }

  private String svg() {
    List<List<Sortie>> rows = byAircraft.values().stream().limit(MOST_AIRCRAFT).toList();
    int bottom = TOP + ROW * rows.size();
    Svg svg = new Svg(WIDTH, bottom + 2, "Each aircraft's sorties against time");
    double least = (end - start) / 14;
    double step =
        DoubleStream.of(1, 2, 5, 10, 15, 30)
            .filter(minutes -> minutes >= least)
            .findFirst()
            .orElseGet(() -> 60 * Svg.roundStep(Math.max(1, least / 60)));
    for (int k = 0; k * step <= end; k++) {
      svg.line("grid", x(k * step), TOP - 4, x(k * step), bottom);
      svg.text("middle", x(k * step), TOP - 8, Cells.clock(k * step).replaceFirst(":00$", ""));
    }
    List<String> colours = Palette.drones(droneIndices.size());
    for (int row = 0; row < rows.size(); row++) {
      double top = TOP + row * ROW + (ROW - BAR) / 2.0;
      Sortie first = rows.get(row).get(0);
      svg.text("label", 0, top + 11, first.aircraft());
      svg.text(
          "",
          0,
          top + 23,
          Cells.name(view.plan().drones().get(droneOf(first)).flight().orElseThrow().base(), 12));
      rows.get(row).stream()
          .filter(sortie -> sortie.takeOff() < end)
          .forEach(sortie -> draw(svg, sortie, top, colours.get(droneOf(sortie))));
    }
    return svg.finish();
  }

  private void draw(Svg svg, Sortie sortie, double top, String colour) {
    double arrive = x(sortie.arrive());
    double leave = x(sortie.leave());
    svg.bar("transit", colour, x(sortie.takeOff()), arrive, top + BAR / 2.0 - 3, 6);
    svg.bar("transit", colour, leave, x(sortie.land()), top + BAR / 2.0 - 3, 6);
    svg.bar("stay", colour, arrive, leave, top, BAR);
    if (leave - arrive < LABEL_PIXELS) {
      return;
    }
    if (view.isFleet()) {
      svg.text("small middle bold", (arrive + leave) / 2, top + 11, sortie.drone());
    }
    svg.text(
        "small middle", (arrive + leave) / 2, top + (view.isFleet() ? 22 : 16), sortie.battery());
  }

  private String table() {
    return Cells.table(
        List.of("Drone", "Aircraft", "Battery", "Take off", "Arrive", "Leave", "Land"),
        sorties.stream()
            .limit(MOST_TABLE_ROWS)
            .map(
                sortie ->
                    List.of(
                        view.plan().drones().get(droneOf(sortie)).id(),
                        sortie.aircraft(),
                        sortie.battery(),
                        Cells.clock(sortie.takeOff()),
                        Cells.clock(sortie.arrive()),
                        Cells.clock(sortie.leave()),
                        Cells.clock(sortie.land())))
            .toList());
  }
}
