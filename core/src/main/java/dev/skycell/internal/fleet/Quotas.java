package dev.skycell.internal.fleet;

import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.space.Box;
import dev.skycell.scenario.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Caps on where a fleet flies. Positions and stations are divided into <em>cells</em>, and each
 * quota caps the drones of some cells together. A drone on the border of two counts in either.
 *
 * @param drones the most that fly in all
 * @param cells where they may be
 * @param caps each quota's, from 1 to one less than the drones
 */
record Quotas(int drones, List<Cell> cells, List<Integer> caps) {
  /**
   * A box and some stations.
   *
   * @param stations by falling band
   * @param quotas the indices of those that its drones count against
   */
  record Cell(Box box, List<BackhaulLink> stations, List<Integer> quotas) {
    boolean holds(BackhaulLink station, Position position) {
      return box.holds(position) && stations.contains(station);
    }

    private Cell counting(int quota) {
      return new Cell(box, stations, Stream.concat(quotas.stream(), Stream.of(quota)).toList());
    }
  }

  /** Returns those of every fleet. */
  static Quotas none(FleetProblem problem, int drones) {
    Cell everywhere = new Cell(problem.region(), problem.links().stations(), List.of());
    return new Quotas(drones, List.of(everywhere), List.of());
  }

  /** Splits the fleets by whether a station feeds more than some drones. */
  List<Quotas> byStation(BackhaulLink station, int most) {
    List<Cell> inside = new ArrayList<>();
    List<Cell> outside = new ArrayList<>();
    for (Cell cell : cells) {
      List<BackhaulLink> rest = cell.stations.stream().filter(other -> other != station).toList();
      if (rest.size() < cell.stations.size()) {
        inside.add(new Cell(cell.box, List.of(station), cell.quotas));
      }
      if (!rest.isEmpty()) {
        outside.add(new Cell(cell.box, rest, cell.quotas));
      }
    }
    return split(inside, outside, most);
  }

  /** Splits them by whether more than some drones are in a part of one cell's box. */
  List<Quotas> byBox(int index, Box part, int most) {
    List<Cell> outside = new ArrayList<>(cells);
    Cell cell = outside.remove(index);
    cell.box.without(part).forEach(rest -> outside.add(new Cell(rest, cell.stations, cell.quotas)));
    return split(List.of(new Cell(part, cell.stations, cell.quotas)), outside, most);
  }

  /** A fleet with more than {@code most} drones inside has that many fewer to put outside. */
  private List<Quotas> split(List<Cell> inside, List<Cell> outside, int most) {
    return List.of(capping(inside, most, outside), capping(outside, drones - most - 1, inside));
  }

  private Quotas capping(List<Cell> capped, int cap, List<Cell> others) {
    if (cap == 0) {
      return new Quotas(drones, others, caps);
    }
    return new Quotas(
        drones,
        Stream.concat(capped.stream().map(cell -> cell.counting(caps.size())), others.stream())
            .toList(),
        Stream.concat(caps.stream(), Stream.of(cap)).toList());
  }
}
