package dev.skycell.formats.internal.missions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.formats.FleetPlanFiles;
import dev.skycell.formats.PlanFiles;
import dev.skycell.formats.internal.output.Output;
import dev.skycell.formats.internal.output.PlanFormat;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.search.OneDrone;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Flight;
import dev.skycell.plan.Rotation;
import dev.skycell.planning.internal.Planning;
import dev.skycell.scenario.Aircraft;
import dev.skycell.scenario.CellMap;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Terrain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissionTest {
  private static final List<Position> ROUTE =
      Trips.route(0, 0, 55, 120, 40, 55, 120, 40, 90, 400, -100.8, 115);
  private static final Site SITE = Trips.site(withAircraft(), Trips.ZURICH);

  @TempDir private Path folder;

  private static Scenario.Builder withAircraft() {
    return Trips.scenario().flights(Trips.pad().withAircraft(new Aircraft(30)));
  }

  /** Returns ground whose height changes only from west to east, every 100 m from x = −2000. */
  private static Terrain ground(IntToDoubleFunction heightAtX) {
    double[] heights =
        IntStream.range(0, 82)
            .mapToDouble(k -> heightAtX.applyAsDouble(k % 41 * 100 - 2000))
            .toArray();
    return Terrain.of(41, heights, CellMap.regular(new Point(-2000, -2000), 100, 4000));
  }

  private static List<GroundStation.Loaded> bothFormats(Site site, Flight flight) {
    return List.of(
        GroundStation.plan(Trips.text(Trips.output(PlanFormat.PLAN, site, flight))),
        GroundStation.waypoints(Trips.text(Trips.output(PlanFormat.WAYPOINTS, site, flight))));
  }

  /** Checks that the places that a mission visits are a route's, there and back. */
  private static void assertFlies(
      GroundStation.Loaded mission, Site site, List<Position> route, double slope) {
    List<Position> expected = new ArrayList<>(route.subList(1, route.size()));
    for (int i = route.size() - 2; i >= 0; i--) {
      expected.add(route.get(i));
    }
    List<Position> visited = new ArrayList<>();
    for (GroundStation.Row row : mission.rows()) {
      if (row.command() != 178) {
        Point at = site.map().orElseThrow().toPlane(new LatLon(row.lat(), row.lon()));
        Position next = new Position(at.x(), at.y(), row.height() - slope * Math.rint(at.x()));
        if (visited.isEmpty() || !visited.get(visited.size() - 1).equals(next)) {
          visited.add(next);
        }
      }
    }
    assertThat(visited).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      assertThat(visited.get(i).groundDistance(expected.get(i))).isLessThan(0.01);
      assertThat(visited.get(i).z()).isCloseTo(expected.get(i).z(), within(0.021));
    }
    assertThat(mission.home()).startsWith(mission.rows().get(0).lat(), mission.rows().get(0).lon());
  }

  @ParameterizedTest
  @CsvSource({"47.4, 8.5, en", "-33.9, -70.6, de", "-16.8, 179.999, ar-EG", "0.0001, -0.0002, tr"})
  void isTheRouteThereAndBack(double lat, double lon, String language) {
    Site site = Trips.site(withAircraft(), new LatLon(lat, lon));
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      for (GroundStation.Loaded mission : bothFormats(site, Trips.flight(ROUTE, 21.81))) {
        assertFlies(mission, site, ROUTE, 0);
        assertThat(mission.commands()).containsExactly(22, 178, 16, 16, 16, 16, 19, 16, 16, 16, 21);
        assertThat(mission.rows().get(1).params()).startsWith(1f, 10f, -1f);
        assertThat(mission.loiterSeconds()).containsExactly(1308f);
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void heightsAreAboveTheTakeOffPointAndNeverZero() {
    Site site = Trips.site(withAircraft().terrain(ground(x -> 800 - 0.25 * x)), Trips.ZURICH);
    List<Position> route = Trips.route(0, 0, 55, 240, 0, 60, 600, 50, 70);
    for (GroundStation.Loaded mission : bothFormats(site, Trips.flight(route, 10))) {
      assertFlies(mission, site, route, -0.25);
      assertThat(mission.home()).endsWith(800.0);
      assertThat(mission.rows().subList(2, 5).stream().map(GroundStation.Row::height))
          .containsExactly(55f, 0.02f, -80f);
    }
  }

  @Test
  void aTetherGoesUpAndDown() {
    for (List<Position> route : List.of(Trips.route(3, 4, 80), Trips.route(3, 4, 80, 3, 4, 80))) {
      for (GroundStation.Loaded mission : bothFormats(SITE, Trips.flight(route, 2500))) {
        assertFlies(mission, SITE, route.subList(0, 2), 0);
        assertThat(mission.commands()).containsExactly(22, 178, 16, 19, 19, 19, 21);
        assertThat(mission.loiterSeconds()).containsExactly(65_535f, 65_535f, 18_930f);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 0.5", "3.5, 1, 1.75", "4, 0, 2", "30, 0, 2"})
  void turnsStayWithinHalfTheDrift(double drift, float hold, float radius) {
    Site site = Trips.site(withAircraft().driftMetres(drift), Trips.ZURICH);
    for (GroundStation.Loaded mission : bothFormats(site, Trips.flight(ROUTE, 10))) {
      assertThat(mission.rows())
          .filteredOn(row -> row.command() == 16)
          .hasSize(7)
          .allSatisfy(row -> assertThat(row.params()).startsWith(hold, radius));
    }
  }

  @Test
  void withNoAircraftItHoversBrieflyAndSaysSo() {
    Output output =
        Trips.output(
            PlanFormat.WAYPOINTS, Trips.site(Trips.scenario(), Trips.ZURICH), Trips.flight(ROUTE));
    GroundStation.Loaded mission = GroundStation.waypoints(Trips.text(output));

    assertThat(mission.commands()).doesNotContain(178);
    assertThat(mission.loiterSeconds()).containsExactly(60f);
    assertThat(Trips.notices(output))
        .contains("only 60 s", "hover-minutes", "carries no fence", "straight home");
  }

  @Test
  void aFailsafeWarningNamesWhatIsInTheWay() {
    Scenario.Builder scenario =
        withAircraft()
            .terrain(ground(x -> x == 200 ? 400 : 300))
            .masts(List.of(new Mast("crane", new Position(300, 3, 70))))
            .noFly(
                List.of(
                    Trips.zone("gaol", Trips.box(80, -20, 120, 20)),
                    Trips.zone("high", Trips.box(10, -9, 30, 9), 100)));
    Flight flight = Trips.flight(Trips.route(0, 0, 60, 200, 200, 60, 400, 0, 60), 10);

    assertThat(
            Trips.notices(
                Trips.output(PlanFormat.PLAN, Trips.site(scenario, Trips.ZURICH), flight)))
        .contains(
            "crosses no-fly zone 'gaol', the clearance of mast 'crane', and a hill that rises to ");
    assertThat(Trips.notices(Trips.output(PlanFormat.PLAN, SITE, flight)))
        .doesNotContain("crosses");
  }

  private List<String> write(String name, int drones, Optional<Rotation> rotation) {
    FleetPlan plan = Trips.plan(Collections.nCopies(drones, Trips.flight(ROUTE, 25)), rotation);
    List<String> told = new ArrayList<>();
    PlanFormat.write(
        folder.resolve(name),
        Planning.adopt(SITE, plan, true, Optional.empty()),
        Notice.Wording.PLAIN,
        Optional.empty(),
        notice -> told.add(notice.toString()));
    return told;
  }

  @Test
  void eachDroneHasAFileWithItsLongestStay() throws IOException {
    List<Rotation.Sortie> sorties =
        List.of(
            new Rotation.Sortie("d1", "a1", "b1", -1, 0, 7, 8),
            new Rotation.Sortie("d2", "a2", "b2", -1, 0, 22, 23),
            new Rotation.Sortie("d1", "a3", "b3", 5, 6.1, 26.1, 27));

    assertThat(write("a.b.plan", 2, Optional.of(new Rotation(3, 3, 3, sorties))))
        .startsWith(
            "wrote " + folder.resolve("a.b-d1.plan"), "wrote " + folder.resolve("a.b-d2.plan"))
        .doesNotHaveDuplicates()
        .noneMatch(notice -> notice.contains("earlier"));
    assertThat(GroundStation.plan(Files.readString(folder.resolve("a.b-d1.plan"))).loiterSeconds())
        .containsExactly(1200f);
    assertThat(GroundStation.plan(Files.readString(folder.resolve("a.b-d2.plan"))).loiterSeconds())
        .containsExactly(1320f);
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void filesOfALargerFleetAreKeptAndWarnedOf() {
    write("f.waypoints", 3, Optional.empty());

    assertThat(write("f.waypoints", 2, Optional.empty()))
        .last()
        .asString()
        .startsWith("warning: left from an earlier plan")
        .endsWith(": " + folder.resolve("f-d3.waypoints"));
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  void noDroneMeansNoFile() {
    assertThat(write("f.plan", 0, Optional.empty()))
        .containsExactly("warning: f.plan: no drone flies, so no mission is written");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFileThatCannotBeWrittenIsFoundFirst() throws IOException {
    Files.createDirectory(folder.resolve("f-d2.plan"));

    assertThatThrownBy(() -> FleetPlanFiles.requireWritable(folder.resolve("f.plan"), SITE))
        .hasMessageContaining("f-d2.plan: cannot write it");
    assertThatThrownBy(() -> write("f.plan", 2, Optional.empty()))
        .isInstanceOf(InputException.class);
    assertThat(folder.toFile().list()).containsExactly("f-d2.plan");
  }

  @Test
  void whatAMissionLacksIsSaidAtOnce() {
    Site bare = Site.of(Trips.scenario().withoutFlights().driftMetres(0.9).build());

    assertThatThrownBy(() -> PlanFiles.requireWritable(folder.resolve("f.waypoints"), bare))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "f.waypoints: a mission needs a map", "\"base LAT,LON\"", "\"drift 5\"");
  }

  @Test
  void theLibraryGivesTheNotices() {
    FleetPlan plan = Trips.plan(List.of(Trips.flight(ROUTE, 25)), Optional.empty());
    Site fiji = Trips.site(withAircraft(), new LatLon(-16.8, 179.999));

    assertThat(PlanFiles.missionNotices(fiji, OneDrone.asPlan(plan)).toString())
        .contains("warning: the fence crosses longitude 180");
    assertThat(FleetPlanFiles.missionNotices(fiji, plan).toString())
        .contains("warning: d1: the fence crosses longitude 180");
  }
}
