package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static dev.skycell.sites.internal.json.JsonWriter.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.skycell.formats.FleetPlanFiles;
import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.internal.report.Drawing;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.MapProjection;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Station;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The modules that paint a map, in headless Chromium. A report brings them in. */
class DrawingTest extends InBrowser {
  private static final List<String> MODULES =
      Stream.of("hit", "legend", "painter", "projection", "scene", "view")
          .map(name -> "drawing/" + name + ".js")
          .toList();

  /** Paints on a new canvas, and notes each call that the canvas gets. */
  private static final String PAINTED =
      """
      function painted(scene, view, options) {
        const canvas = Object.assign(document.createElement("canvas"), {width: view.width, height: view.height});
        const context = canvas.getContext("2d", {willReadFrequently: true}), calls = [];
        for (const name of ["fill", "stroke", "fillRect", "fillText"]) {
          context[name] = (...values) => {
            calls.push({name, values, width: name === "fillText" && context.measureText(values[0]).width});
            CanvasRenderingContext2D.prototype[name].apply(context, values);
          };
        }
        paint(context, scene, view, options);
        const inked = ({x, y}) => context.getImageData(x, y, 1, 1).data[3] > 0;
        return {calls, inked, picture: canvas.toDataURL()};
      }
      """;

  /** One browser serves them all, since starting it takes longer than they do. */
  @TestFactory
  Stream<DynamicTest> theModules() {
    Path page = folder.resolve("fleet.html");
    skycell("solve", Run.OUTAGE, "--drones=2", "--search=kmeans", "-o", page).succeeds();
    browser.get(page.toUri().toString());
    return Stream.of(
        DynamicTest.dynamicTest("project as the planner does", this::projection),
        DynamicTest.dynamicTest("lie on a Web Mercator map", this::mercator),
        DynamicTest.dynamicTest("draw and describe a site with no plan", this::siteAlone),
        DynamicTest.dynamicTest("draw an unfinished plan and a kept one", this::unfinished),
        DynamicTest.dynamicTest("keep labels off the users", this::labels),
        DynamicTest.dynamicTest("draw 100,000 places as dots", this::manyPlaces));
  }

  private JsonNode run(Object input, String body) throws IOException {
    return evaluate(MODULES, input, PAINTED + body);
  }

  private static Map<String, Object> degrees(LatLon at) {
    return object("lat", at.lat(), "lon", at.lon());
  }

  private void projection() throws IOException {
    Random random = new Random(1);
    List<Map<String, Object>> cases = new ArrayList<>();
    for (double lat : new double[] {0, 52.2, -33.9, 78, 89.9}) {
      for (double lon : new double[] {5, 179.9, -180}) {
        MapProjection map = new MapProjection(new LatLon(lat, lon));
        for (int i = 0; i < 20; i++) {
          // The first few are the origin itself, and points due east and north of it.
          double x = i < 4 ? i % 2 * 50_000 : random.nextDouble(-50_000, 50_000);
          double y = i < 4 ? (i < 2 ? 0 : 50_000) : random.nextDouble(-50_000, 50_000);
          cases.add(
              object(
                  "origin", degrees(map.centre()), "x", x, "y", y, "at", degrees(map.toMap(x, y))));
        }
      }
    }
    JsonNode found =
        run(
            cases,
            "return input.map(c => ({...c, ...toMap(c.origin, c), plane: toPlane(c.origin, c.at)}));");
    assertThat(found).hasSameSizeAs(cases);
    for (JsonNode each : found) {
      Point back = new MapProjection(latLon(each.get("origin"))).toPlane(latLon(each));
      assertThat(List.of(back.x(), each.at("/plane/x").asDouble()))
          .allSatisfy(x -> assertThat(x).isCloseTo(each.get("x").asDouble(), within(0.001)));
      assertThat(List.of(back.y(), each.at("/plane/y").asDouble()))
          .allSatisfy(y -> assertThat(y).isCloseTo(each.get("y").asDouble(), within(0.001)));
    }
  }

  private static LatLon latLon(JsonNode at) {
    return new LatLon(at.get("lat").asDouble(), at.get("lon").asDouble());
  }

  /** Far from the origin, north on the plane is no longer north on the map. */
  private void mercator() throws IOException {
    MapProjection map = new MapProjection(new LatLon(60, 179.9));
    LatLon middle = map.toMap(25_000, 20_000);
    LatLon at = map.toMap(25_900, 19_300);
    JsonNode pixel =
        run(
            List.of(degrees(map.centre()), degrees(middle)),
            "return toPixel(mercatorView(input[0], null, {...input[1], zoom: 15}, 1000, 800), {x: 25900, y: 19300});");
    double perRadian = 256 * Math.pow(2, 15) / (2 * Math.PI);
    double east = perRadian * Math.toRadians(at.lon() - middle.lon());
    double north = perRadian * (northing(at) - northing(middle));
    assertThat(pixel.get("x").asDouble()).isCloseTo(500 + east, within(0.2));
    assertThat(pixel.get("y").asDouble()).isCloseTo(400 - north, within(0.2));
  }

  private static double northing(LatLon at) {
    return Math.log(Math.tan(Math.toRadians(45 + at.lat() / 2)));
  }

  private Path smallSite() throws IOException {
    return Files.writeString(
        folder.resolve("site.json"),
        """
        {"tiersMbps": [1], "area": {"xMin": -400, "xMax": 400, "yMin": -300, "yMax": 300},
         "stations": [{"id": "up", "x": 100, "y": 200}], "bases": [{"id": "yard", "x": -300, "y": 200}],
         "noFly": [{"name": "prison", "polygon": [[200, -200], [350, -200], [350, -50], [200, -50]]}],
         "users": [{"id": "hall", "x": 0, "y": 0, "count": 12}, {"id": "farm", "x": -200, "y": -100}]}
        """);
  }

  private void siteAlone() throws IOException {
    Station off = new Station("down", new Position(-100, 200, 0));
    JsonNode found =
        run(
            Drawing.of(ScenarioFiles.read(smallSite()), List.of(off)),
            """
            const scene = sceneOf(input), view = northUpView({x: 0, y: 0}, 1, 1000, 800);
            const {inked, picture} = painted(scene, view);
            const spots = [[500, 400], [300, 500], [600, 200], [400, 200], [200, 200], [710, 590], [150, 650]]
              .map(([x, y]) => ({x, y}));
            painted(sceneOf(emptyDrawing()), view);
            return {
              tips: spots.map(spot => hitTest(scene, view, spot)).map(hit => hit && describe(scene, hit)),
              inked: spots.map(inked),
              legend: legendOf(scene).map(entry => entry.text),
              again: painted(scene, view).picture === picture,
              keys: [Object.keys(emptyDrawing()).sort(), Object.keys(input).sort()],
            };
            """);
    assertThat(found.get("tips"))
        .map(JsonNode::asText)
        .containsExactly(
            "hall: 12 people",
            "farm: 1 person",
            "Station up",
            "Station down, switched off",
            "Base yard",
            "prison: No-fly zone",
            "null");
    assertThat(found.get("inked")).hasToString("[true,true,true,true,true,true,false]");
    assertThat(found.get("legend").toString())
        .contains("People (13)", "Station, switched off")
        .doesNotContain("served", "UAV");
    assertThat(found.get("again").asBoolean()).isTrue();
    assertThat(found.at("/keys/0").toString()).isEqualTo(found.at("/keys/1").toString());
  }

  private void unfinished() throws IOException {
    Path file = folder.resolve("plan.json");
    skycell("solve", smallSite(), "--drones=1", "-o", file).succeeds();
    Site site = ScenarioFiles.read(smallSite());
    // The kept plan's origin is 0.002° further north, which is 221 m.
    JsonNode found =
        run(
            Drawing.of(site, FleetPlanFiles.read(file, site), true, List.of()),
            """
            const scene = sceneOf({...input, origin: {lat: 0, lon: 0}}), view = northUpView({x: 0, y: 0}, 1, 1000, 800);
            const compared = {...input, origin: {lat: 0.002, lon: 0}, drones: [{...input.drones[0], x: -450, y: -571}]};
            return [
              describe(scene, hitTest(scene, view, {x: 500, y: 400})),
              painted(scene, view).inked({x: 50, y: 750}),
              painted(scene, view, {compared}).inked({x: 50, y: 750}),
            ];
            """);
    assertThat(found)
        .map(JsonNode::asText)
        .containsExactly("hall: 12 at 1 Mbps, from d1", "false", "true");
  }

  private void labels() throws IOException {
    JsonNode found =
        run(
            List.of(),
            """
            const scene = sceneOf(plan), view = northUpView(plan.drones[0], 0.25, 1000, 800);
            const users = scene.places.map(place => toPixel(view, place));
            return Object.fromEntries(painted(scene, view).calls.filter(call => call.name === "fillText")
              .map(({values: [text, x, y], width}) => [text.split(",")[0],
                users.filter(user => Math.abs(user.x - x) < width / 2 && Math.abs(user.y - y) < 7).length]));
            """);
    assertThat(found.fieldNames()).toIterable().contains("d1", "d2");
    assertThat(found).map(JsonNode::asInt).containsOnly(0);
  }

  /** Dots are quick and shapes are slow, so counting them stands in for a clock. */
  private void manyPlaces() throws IOException {
    JsonNode found =
        run(
            List.of(),
            """
            const users = Array.from({length: 100000}, (_, i) =>
              [`p${i}`, i % 400, Math.floor(i / 400), -1, 0, 0, -1, 1 + i % 3, ""]);
            const scene = sceneOf({...emptyDrawing(), users});
            return [2, 100].map(scale => {
              const {calls} = painted(scene, northUpView({x: 200, y: 125}, scale, 1000, 800));
              return ["fillRect", "fill"].map(name => calls.filter(call => call.name === name).length);
            });
            """);
    // Zoomed in, 11 columns of 9 places are in view.
    assertThat(found).hasToString("[[100000,0],[0,99]]");
  }
}
