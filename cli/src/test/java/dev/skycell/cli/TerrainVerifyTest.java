package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.Point;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The verifier over real ground, against the checker that shares no code with it. */
class TerrainVerifyTest {
  private static final Path CASE = Run.CASES.resolve("terrain/two-valleys.json");

  /** Prints a plan that serves the weakest user that it can, with a share of what is needed. */
  private static final String PLANNER =
      """
      import json, os, sys
      sys.dont_write_bytecode = True
      sys.path.insert(0, sys.argv[1])
      import check_plan as c
      scenario, uav = json.load(open(sys.argv[2])), json.loads(sys.argv[3])
      radio = c.radio_of(scenario, os.path.dirname(sys.argv[2]))
      station = max(scenario["stations"], key=lambda s: c.backhaul_bps(radio, uav, s))
      rate = scenario["tiersMbps"][0]
      users = [u for u in scenario["users"] if c.user_bps(radio, uav, u, station, 4e6) > rate * 1e6]
      user = max(users, key=lambda u: c.link_loss_db(radio, uav, u))
      low, high = 1.0, 4e6
      for _ in range(80):
          middle = (low + high) / 2
          low, high = (low, middle) if c.user_bps(radio, uav, user, station, middle) >= rate * 1e6 else (middle, high)
      hz, price = high * float(sys.argv[4]), user["willingness"][0]
      print(json.dumps({"version": 1, "status": "heuristic", "profit": price, "upperBound": None, "gap": None, "uav": uav,
          "backhaul": {"station": station["id"], "capacityMbps": c.backhaul_bps(radio, uav, station) / 1e6, "usedMbps": rate},
          "access": {"bandwidthHz": 1e7, "usedHz": hz}, "run": {"search": "at", "solver": "dp", "seconds": 0},
          "assignments": [{"user": user["id"], "rateMbps": rate, "bandwidthHz": hz, "profit": price}]}))
      """;

  @TempDir Path folder;

  private Path plan(Path scenario, String uav, double share) throws Exception {
    return Files.writeString(
        folder.resolve("plan.json"),
        Run.tool("python3", "-c", PLANNER, Run.ROOT.resolve("tools"), scenario, uav, share)
            .succeeds()
            .out());
  }

  @Test
  void agreesWithTheCheckerOnTheWeakestLink() throws Exception {
    String uav = "{\"x\": 1012.5, \"y\": 1387.5, \"z\": 75}";
    Run.skycell("verify", CASE, plan(CASE, uav, 1)).succeeds();
    Run.skycell("verify", CASE, plan(CASE, uav, 0.99999)).exits(1);
  }

  @Test
  void onAMapARoundedPositionPasses() throws Exception {
    StringBuilder grid =
        new StringBuilder("ncols 60 \nnrows 60\nxllcorner 1.5\nyllcorner 42.5\ncellsize 0.001\n");
    for (int i = 0; i < 3600; i++) {
      grid.append(1000 + 60 * Math.sin(i % 60 / 3.0) + 30 * Math.cos(Math.floorDiv(i, 60) / 2.0))
          .append(i % 60 == 59 ? '\n' : ' ');
    }
    Files.writeString(folder.resolve("ground.asc"), grid);
    Path scenario =
        Files.writeString(
            folder.resolve("site.json"),
            """
            {"terrain": "ground.asc", "tiersMbps": [0.01], "radio": {"uavPowerDbm": 70},
             "area": {"west": 1.51, "east": 1.55, "south": 42.51, "north": 42.55},
             "stations": [{"id": "g", "lat": 42.53, "lon": 1.541, "z": 30, "powerDbm": 70}],
             "users": [{"id": "u", "lat": 42.52, "lon": 1.514, "z": 2, "willingness": [1]}]}
            """);
    String uav = "{\"lat\": 42.53000004, \"lon\": 1.54000004, \"z\": 60}";
    Path plan = plan(scenario, uav, 1);
    Run.skycell("verify", scenario, plan).succeeds();
    Files.writeString(plan, Files.readString(plan).replace("000004", ""));
    Run.skycell("verify", scenario, plan).succeeds();
    Run.skycell("verify", scenario, plan(scenario, uav, 0.99)).exits(1);
  }

  @Test
  void readsAndorraAsNasaGivesIt() {
    Path andorra = Needs.data("data/terrain/andorra");
    Site site =
        ScenarioFiles.read(
            Overrides.none()
                .withUsers(andorra.resolve("buildings.csv"))
                .withStations(andorra.resolve("antennas.csv"))
                .withTiersMbps(List.of(1.0))
                .withTerrainFiles(List.of(andorra.resolve("N42E001.hgt.zip"))));
    // The antennas' list gives the height of the nearest cell.
    Point cell =
        site.map()
            .orElseThrow()
            .toPlane(
                new LatLon(
                    Math.rint(42.5212176 * 1200) / 1200, Math.rint(1.5681771 * 1200) / 1200));
    assertThat(site.scenario().terrain().orElseThrow().heightAt(cell.x(), cell.y()))
        .isCloseTo(1635, within(0.01));
    assertThat(site.notes()).anyMatch(note -> note.contains("filled 64 void cells"));
  }
}
