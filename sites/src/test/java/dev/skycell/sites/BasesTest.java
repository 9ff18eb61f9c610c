package dev.skycell.sites;

import static dev.skycell.sites.Rasters.assertRefused;
import static dev.skycell.sites.Rasters.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Base;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Scenario;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reading bases, and the settings that need them. */
class BasesTest {
  private Folder folder;
  private Overrides inMetres;
  private Overrides onMap;

  @BeforeEach
  void open(@TempDir Path path) {
    folder = new Folder(path);
    inMetres = folder.site(folder.write("users.csv", "x,y\n0,0\n100,100\n"), "x,y\n50,50\n");
    Path inDegrees = folder.write("degrees.csv", "lat,lon\n47,9\n47.001,9.001\n");
    onMap = inMetres.withUsers(inDegrees).withStations(inDegrees);
  }

  private Path scenario(String more) {
    return folder.json(
        "site.json",
        "{'tiersMbps': [1], 'users': [{'x': 0, 'y': 0}], 'stations': [{'x': 90, 'y': 90}], "
            + more
            + "}");
  }

  private Overrides listed(Overrides site, String text) {
    return site.with("bases", folder.write("pads.csv", text).toString());
  }

  private static List<Base> bases(Site site) {
    return site.scenario().flights().orElseThrow().bases();
  }

  @Test
  void flagsReplaceTheScenariosBasesAndJoinEachOther() {
    Path file = scenario("'bases': [{'id': 'pad', 'x': 5, 'y': 6}]");
    assertThat(bases(Sites.read(file))).containsExactly(new Base("pad", new Point(5, 6)));
    Overrides typed = Overrides.none().with("base", "-10,-20").with("base", "3,4");
    assertThat(bases(Sites.read(file, typed)))
        .containsExactly(
            new Base("base1", new Point(-10, -20)), new Base("base2", new Point(3, 4)));
    assertThat(bases(Sites.read(file, listed(typed, "name,x,y\nyard,7,8\n"))))
        .map(Base::id)
        .containsExactly("yard", "base2", "base3");
    assertThat(bases(Sites.read(scenario("'bases': 'pads.csv'"))))
        .map(Base::id)
        .containsExactly("yard");
  }

  @Test
  void theDefaultsHoldTheBasesAndStayLow() {
    Scenario scenario = Sites.read(inMetres.with("base", "-3000,40")).scenario();
    assertThat(scenario.area().xMin()).isLessThanOrEqualTo(-3000);
    assertThat(scenario.altitude()).isEqualTo(new AltitudeRange(50, 120));
    assertThat(scenario.flights().orElseThrow().rangeMetres()).isEqualTo(1000);
  }

  @Test
  void theDefaultAreaStopsShortOfABaseOffTheTerrain() {
    Rasters rasters = new Rasters(folder);
    Overrides site = rasters.inMetres(rasters.square(Rasters::saddle)).with("base", "5000,1000");
    assertRefused(site, "does not cover base 'base1'");
    Area area = Sites.read(site.with("base", "20,1000")).scenario().area();
    assertThat(area.xMin()).isLessThanOrEqualTo(20);
    assertThat(area.xMax()).isLessThanOrEqualTo(2025);
  }

  @Test
  void everythingIsWrittenAndReadBack() {
    Scenario scenario =
        Sites.read(
                scenario(
                    "'bases': [{'x': 5, 'y': 6}], 'rangeMetres': 0, 'hours': 3, 'aircraft': {'hoverMinutes': 30, 'reserve': 0.3}"))
            .scenario();
    Path copy = folder.path().resolve("copy.json");
    Sites.write(copy, scenario);
    assertThat(Sites.read(copy).scenario().flights()).isEqualTo(scenario.flights());
    assertThat(scenario.flights().orElseThrow().aircraft().orElseThrow().reserve()).isEqualTo(0.3);
  }

  @Test
  void aListTakesColumnsAndASystem() {
    Site site =
        Sites.read(
            listed(onMap, "Platz,x,y\nyard,500000,5205164\n")
                .withCrs("EPSG:32632")
                .withColumn("bases.id", "Platz"));
    Base base = bases(site).get(0);
    LatLon at = site.map().orElseThrow().toMap(base.point().x(), base.point().y());
    assertThat(base.id()).isEqualTo("yard");
    assertThat(at.lat()).isCloseTo(47, within(1e-4));
    assertThat(at.lon()).isCloseTo(9, within(1e-4));
  }

  @Test
  void theBasesOfAnotherSnapshotAreNeitherBasesNorMasts() {
    String series =
        "id,x,y,date\na,1,1,2025-03-01\nb,20,2,2025-03-01\nc,9,9,2025-03-01\na,1,1,2025-03-02\nb,20,2,2025-03-02\n";
    Site site = Sites.read(listed(inMetres, series).withWhen("latest"));
    assertThat(bases(site)).map(Base::id).containsExactly("a", "b");
    assertThat(site.scenario().masts()).isEmpty();
  }

  @Test
  void aHeightOrAStationsColumnIsNamedAndNotUsed() {
    Site site = Sites.read(listed(inMetres, "x,y,z,power\n1,2,25,mains\n"));
    assertThat(warnings(site))
        .singleElement()
        .asString()
        .contains("'z'", "a base is on the ground");
    assertThat(site.notes()).anyMatch(note -> note.contains("not used: z, power"));
    assertThatThrownBy(() -> Sites.read(scenario("'bases': [{'x': 5, 'y': 6, 'z': 25}]")))
        .hasMessageContainingAll("bases[0]", "z");
  }

  @Test
  void theClassicMistakesInCoordinatesAreNamed() {
    assertRefused(onMap.with("base", "9,47"), "look swapped");
    assertRefused(onMap.with("base", "0,0"), "stray point at 0,0");
    assertRefused(onMap.with("base", "500,300"), "metres are mixed with degrees");
    assertRefused(onMap.with("base", "-47,9"), "lost minus sign");
    assertRefused(listed(inMetres, "lat,lon\n47,9\n"), "pads.csv", "metres are mixed with degrees");
    assertRefused(listed(inMetres, "x,y\n9,47\n9.01,47\n"), "like degrees");
    assertRefused(listed(inMetres, "x,y\n"), "pads.csv");
  }

  @Test
  void aSettingThatNeedsAnotherSaysWhich() {
    for (String setting : List.of("range", "hover-minutes", "hours", "speed")) {
      assertRefused(inMetres.with(setting, "20"), setting, "no base to fly from");
    }
    for (String setting : List.of("hours", "speed")) {
      assertRefused(inMetres.with("base", "0,0").with(setting, "20"), setting, "hover-minutes");
    }
    assertThatThrownBy(() -> Sites.read(scenario("'bases': [{'x': 5, 'y': 6}], 'aircraft': {}")))
        .hasMessageContainingAll("aircraft", "hoverMinutes");
  }

  @Test
  void whatCannotFlyIsRefusedInReading() {
    Overrides site = inMetres.withArea(0, 100, 0, 100).with("base", "1600,0");
    assertRefused(site, "1600,0", "no base is within range", "1500 m from it");
    assertRefused(
        site.with("base", "0,0").with("hover-minutes", "2"),
        "hover-minutes",
        "battery is too small");
    assertThat(Sites.read(site.with("base", "0,0")).notes())
        .anyMatch(note -> note.contains("out of range of 1 base ('base1')"));
  }
}
