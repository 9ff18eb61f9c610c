package dev.skycell.formats.internal.output;

import dev.skycell.formats.internal.missions.Mission;
import dev.skycell.formats.site.Notice;
import dev.skycell.internal.search.Goal;
import dev.skycell.planning.internal.Result;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.text.Place;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names the missions' files: NAME.plan for one drone, and NAME-d1.plan and so on for a fleet. */
final class MissionFiles {
  private MissionFiles() {}

  /** Returns the missions, as {@code .plan} files if they are to be fenced. */
  static Output of(Result result, String name, boolean fenced) {
    boolean fleet = result.goal().isFleet();
    List<Output.NamedFile> files = new ArrayList<>();
    List<Notice> notices = new ArrayList<>();
    for (Mission mission : Mission.of(result, Place.of(name))) {
      if (fleet && !mission.drone().matches("[\\w-]+")) {
        throw Place.of(name)
            .fault(
                "drone '" + mission.drone() + "' cannot name a file; call it d1, d2 or the like");
      }
      files.add(
          new Output.NamedFile(
              fleet ? nameFor(mission.drone(), name) : name,
              fenced ? mission.qgcPlan() : mission.waypoints()));
      notices.addAll(fenced ? mission.notices() : mission.flightNotices());
    }
    if (files.isEmpty()) {
      notices.add(Place.of(name).warning("no drone flies, so no mission is written"));
    } else if (!fenced) {
      notices.add(Notice.warning("a .waypoints file carries no fence; a .plan file does"));
    }
    return new Output(files, notices.stream().distinct().toList());
  }

  /**
   * Returns the files to check before a fleet's search: the first and last that it could write, and
   * those between that exist. The rest can be written if these can.
   */
  static List<Path> toCheck(Path file, Scenario scenario, Goal goal) {
    int allowed = scenario.drones().orElse(Scenario.MAX_DRONES);
    int most = goal instanceof Goal.BestFleet fleet ? fleet.drones().orElse(allowed) : allowed;
    return IntStream.rangeClosed(1, most)
        .filter(k -> k == 1 || k == most || Files.exists(numbered(file, k)))
        .mapToObj(k -> numbered(file, k))
        .toList();
  }

  /** Warns of missions under this name that another plan left, which a crew might load. */
  static Optional<Notice> stale(Path file, List<Path> written) {
    List<String> left =
        Stream.concat(
                Stream.of(file),
                IntStream.rangeClosed(1, Scenario.MAX_DRONES).mapToObj(k -> numbered(file, k)))
            .filter(each -> !written.contains(each) && Files.isRegularFile(each))
            .map(Path::toString)
            .toList();
    return left.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Notice.warning(
                "left from an earlier plan, and not to be flown with this one: "
                    + String.join(", ", left)));
  }

  private static Path numbered(Path file, int drone) {
    return file.resolveSibling(nameFor("d" + drone, String.valueOf(file.getFileName())));
  }

  private static String nameFor(String drone, String name) {
    int dot = name.lastIndexOf('.');
    return name.substring(0, dot) + "-" + drone + name.substring(dot);
  }
}
