package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static dev.skycell.cli.Serving.untimed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.wiring.SolverModule;
import dev.skycell.wiring.Solvers;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.PointerInput;

/** Does in the app what a planner does. */
public class AppTest extends InApp {
  private static final Path OUTAGE = Run.OUTAGE.getParent();
  private static final String MARKUP = "<img src=x onerror=alert(1)>&amp;";
  private static final List<Long> ZONE_COLOUR = List.of(0xf6L, 0xdcL, 0xc7L, 0xffL);

  private static JsonNode json(Path file) throws IOException {
    return Run.JSON.readTree(file.toFile());
  }

  @Test
  void droppedFilesLeadToTheMissionThatTheCommandWrites() throws Exception {
    serve();
    drop(
        OUTAGE.resolve("people.csv"),
        OUTAGE.resolve("towers.csv"),
        OUTAGE.resolve("zones.geojson"));
    assertThat(text("#layer-users")).contains("169", "people.csv", "Latitude");
    assertThat(text("#layer-stations")).contains("towers.csv", "Height (m)");
    assertThat(text("#legend")).contains("People (169)", "No-fly above 60 m");
    assertThat(text("#notes")).contains("users from people.csv");

    // What is missing is a link to its field.
    press("#status", "Rates");
    keys("1,2,4", Keys.TAB, "1,1.8,3.1");
    plan();
    assertThat(text("#output-plan")).contains("Not available");

    set("drift", "five");
    assertThat(text("#setting-drift-faults")).contains("five");
    set("drift", "5");
    choose("#setting-radio", "lte-800");
    click("#tool-base");
    clickMap(0, 150);
    plan();
    assertThat(text("#verdict")).isEqualTo("Proved best");

    List<String> command =
        Stream.of(text("#command").split(" "))
            .skip(1)
            .map(
                word -> Files.exists(OUTAGE.resolve(word)) ? OUTAGE.resolve(word).toString() : word)
            .toList();
    assertThat(command).contains("--base", "--drift", "lte-800");
    Path mission = folder.resolve("command.plan");
    JsonNode plan = untimed(skycell(command, "--json", "-o", mission).json());
    assertThat(untimed(json(output("plan.json")))).isEqualTo(plan);
    assertThat(output("plan.plan")).hasSameTextualContentAs(mission);

    Path project = download("#save", "project.skycell");
    assertThat(untimed(skycell("solve", project, "--json").json())).isEqualTo(plan);
    click("#new");
    assertThat(find("#welcome").isDisplayed()).isTrue();
    drop(project);
    assertThat(text("#legend")).contains("People (169)", "Base");
    assertThat(find("#setting-drift").getDomProperty("value")).isEqualTo("5");
  }

  @Test
  void anEmptyMapLeadsToAPlanThatCanBeFlown() throws Exception {
    serve("--tiers", "1");
    click("#by-hand button");
    clickMap(-100, 0);
    type("#head-count", "7");
    clickMap(100, 0);
    clickMap(0, -100);
    click("#undo");
    assertThat(text("#legend")).contains("People (17)");
    click("#tool-tower");
    clickMap(-200, 100);
    clickMap(200, -100);
    click("#tool-base");
    clickMap(0, 90);
    click("#tool-zone");
    clickMap(-50, -50);
    clickMap(50, -50);
    clickMap(50, 50);
    clickMap(-50, 50);
    clickMap(-50, -50);
    assertThat(colourAt(35, 35)).isEqualTo(ZONE_COLOUR);
    assertThat(colourAt(65, 35)).isNotEqualTo(ZONE_COLOUR);
    clickMap(-200, 100);
    click("#selection .buttons button");
    assertThat(text("#selection")).contains("tower-1, switched off");
    plan();
    assertThat(text("#served")).isEqualTo("17 of 17 people served by 1 drone");

    // The scale bar is checked too: a pixel is two metres.
    assertThat(text("#scale")).isEqualTo("200 m");
    assertThat(find("#scale").getSize().width).isEqualTo(100);
    Path plan = output("plan.json");
    assertThat(json(plan).at("/backhaul/station").asText()).isEqualTo("tower-2");
    try (FileSystem zip = FileSystems.newFileSystem(download("#save", "project.skycell"))) {
      JsonNode saved = Run.JSON.readTree(Files.readString(zip.getPath("project.json")));
      assertThat(saved.at("/scenario/stations/1/x").asDouble()).isCloseTo(400, within(3.0));
      assertThat(saved.at("/scenario/stations/1/y").asDouble()).isCloseTo(200, within(3.0));
      Path scenario = folder.resolve("scenario.json");
      Files.writeString(
          scenario, saved.get("scenario").toString().replaceFirst("\\{", "{\"tiersMbps\":[1],"));
      Run.tool("python3", "-B", Run.ROOT.resolve("tools/check_flight.py"), scenario, plan)
          .succeeds();
    }

    // The middle of the map is the middle of the zone.
    hand().dragAndDrop(find(".handle"), find("#map")).perform();
    awaitText("#trial", "Not allowed");
    assertThat(text("#trial")).contains("zone");
  }

  @Test
  void aPlanIsTriedElsewhereComparedAndKeptOverAReload() throws Exception {
    serve(Run.OUTAGE);
    plan();
    assertThat(text("#served")).startsWith("118 of 169");
    hand().dragAndDropBy(find(".handle"), -120, 60).perform();
    await("other plan", () -> text("#trial").contains("−") && !text("#legend").contains("(112)"));
    assertThat(text("#trial")).contains("Proved best", "118", "122.8");
    press("#comparison", "Keep to compare");

    // The server's word on a trial is held to a plan that is made at that position.
    reload();
    find("#trial table");
    String profit = text("#trial tbody tr:nth-child(2) td");
    click("#plan-here");
    awaitText("#verdict", "At a fixed position");
    assertThat(text("#figures dd")).isEqualTo(profit).isNotEqualTo("122.8");
    assertThat(text("#comparison")).contains("122.8", profit, "Proved best", "Fixed position");
    assertThat(text("#legend")).contains("Kept plan");

    click("#site-tab");
    click("#layer-stations details[data-key=towers] summary");
    click("[data-key='tower silo']");
    click("#plan-tab");
    reload();
    awaitText("#verdict", "Out of date");
    assertThat(text("#legend")).contains("switched off", "Kept plan");
    assertThat(has("#downloads button, .handle")).isFalse();
    click("#undo");
    awaitPlan();
    assertThat(text("#verdict")).isEqualTo("At a fixed position");

    // The project names the same file as before, but that now holds something else.
    drop(Files.writeString(folder.resolve("people.csv"), "lat,lon\n52.207,5.035\n"));
    assertThat(text("#status")).contains("out of date");
    assertThat(text("#legend")).contains("People (1)");
  }

  @Test
  void columnsAreMendedASnapshotIsPickedAndMarkupStaysText() throws Exception {
    serve("--tiers", "1");
    drop(
        Files.writeString(
            folder.resolve("a&amp;b #1.csv"),
            "Name,Nord,Ost," + MARKUP + "\n" + MARKUP + ",52.2,5.04,12\n"),
        Files.writeString(
            folder.resolve("towers.csv"),
            """
            Site ID,Latitude,Longitude,Time
            NAME,52.203,5.04,2024-09-27 08:00
            b,52.197,5.05,2024-09-27 08:00
            c,52.197,5.03,2024-09-27 08:00
            NAME,52.203,5.04,2024-09-28 08:00
            b,52.197,5.05,2024-09-28 08:00
            """
                .replace("NAME", MARKUP)));
    assertThat(text("#faults")).contains("a&amp;b #1.csv", MARKUP, "choose a snapshot");
    choose("[name='users.lat']", "Nord");
    choose("[name='users.lon']", "Ost");
    choose("[name='users.count']", MARKUP);
    choose("[name='stations.when']", "2024-09-28 08:00");
    assertThat(text("#layer-users header")).contains("12");
    assertThat(text("#layer-stations header")).contains("2");
    assertThat(text("#status")).isEqualTo("Ready to plan.");

    plan();
    assertThat(text("#summary")).contains(MARKUP);
    click(".handle");
    awaitText("#trial", MARKUP);
    assertThat(has("img[src=x]")).isFalse();
  }

  @Test
  void nothingThatKeepsADroneSafeIsDroppedInSilence() throws Exception {
    serve(Run.OUTAGE, "--without-station", "silo", "--gap", "0.2");

    // A newer list of towers is asked about, and the tower that is down stays down.
    drop(Files.copy(OUTAGE.resolve("towers.csv"), folder.resolve("towers (1).csv")));
    assertThat(text("#layer-stations")).doesNotContain("towers (1).csv");
    press("#unplaced", "Towers");
    assertThat(text("#layer-stations")).contains("towers (1).csv");
    assertThat(text("#legend")).contains("switched off");

    // A zone that was never closed is planned round.
    click("#tool-zone");
    clickMap(-50, -50);
    clickMap(50, -50);
    clickMap(0, 50);
    plan();
    assertThat(text("#layer-no-fly")).contains("zone-1");

    // Another client replaces a file.
    upload("zones.geojson", "{\"type\": \"FeatureCollection\", \"features\": []}");
    click("#downloads button[data-key='plan.json']");
    awaitText("#message", "replaced from elsewhere");
    assertThat(text("#verdict")).isEqualTo("Out of date");
    assertThat(folder.resolve("downloads/plan.json")).doesNotExist();

    drop(Run.OUTAGE);
    assertThat(text("#message")).contains("added earlier", "zones.geojson");
  }

  @Test
  void anOpenedProjectLeavesAnothersFilesAloneAndABaseJoinsTheOthers() throws Exception {
    Path scenario =
        Files.writeString(
            folder.resolve("site.json"),
            """
            {"tiersMbps": [1], "users": "people.csv", "ownBackhaul": {"mbps": 9},
             "bases": [{"id": "yard", "lat": 52.2, "lon": 5.04}]}
            """);
    Path people = Files.writeString(folder.resolve("people.csv"), "lat,lon\n52.201,5.041\n");
    serve(scenario);
    click("#tool-base");
    clickMap(20, 20);
    assertThat(text("#layer-bases header")).contains("2");
    Path project = download("#save", "project.skycell");

    drop(Files.writeString(people, "lat,lon,count\n52.201,5.041,7\n"));
    drop(project);
    assertThat(text("#legend")).contains("People (1)");
    click("#undo");
    assertThat(text("#legend")).contains("People (7)");
  }

  @Test
  void theKeyboardIsEnough() throws Exception {
    serve();
    tabTo("#start-at");
    keys("52.2, 5.04", Keys.ENTER, Keys.ENTER);
    awaitText("#legend", "People (10)");
    keys(Keys.ESCAPE, Keys.ENTER);
    tabTo("#selection [name=id]");
    keys(MARKUP, Keys.TAB, "25", Keys.ENTER);
    awaitText("#selection h2", MARKUP + ": 25 people");

    tabTo("#tool-tower");
    keys(Keys.ENTER, Keys.ARROW_RIGHT);
    await("pan", () -> !text("#position").endsWith("5.04000"));
    keys(Keys.ARROW_UP);
    await("pan", () -> !text("#position").startsWith("52.20000"));
    keys(Keys.ENTER, Keys.ENTER);
    awaitText("#layer-stations", "2 places");
    hand().keyDown(Keys.CONTROL).sendKeys("z").keyUp(Keys.CONTROL).perform();
    awaitText("#layer-stations", "1 place ");
    settle();
    tabTo("#site-tab");
    keys(Keys.ARROW_RIGHT);
    tabTo("#setting-tiers");
    keys("1");
    tabTo("#go");
    keys(Keys.ENTER);
    awaitPlan();

    tabTo(".handle");
    keys(Keys.PAGE_UP);
    awaitText("#trial", "Served");
    keys(Keys.PAGE_DOWN, Keys.PAGE_DOWN);
    awaitText("#trial", "altitude");
    keys(Keys.PAGE_UP, Keys.ARROW_RIGHT.toString().repeat(12));
    awaitText("#trial", "outside the area");
    keys(Keys.ESCAPE);
    assertThat(find("#trial").isDisplayed()).isFalse();
  }

  /** Presses Tab, or Shift and Tab, until an element has the focus. */
  private void tabTo(String selector) {
    Object ahead =
        browser.executeScript(
            "return !!(document.activeElement.compareDocumentPosition(arguments[0]) & Node.DOCUMENT_POSITION_FOLLOWING)",
            find(selector));
    for (int presses = 0; !has(selector + ":focus"); presses++) {
      assertThat(presses).as("presses to reach " + selector).isLessThan(40);
      if (Boolean.TRUE.equals(ahead)) {
        keys(Keys.TAB);
      } else {
        hand().keyDown(Keys.SHIFT).sendKeys(Keys.TAB).keyUp(Keys.SHIFT).perform();
      }
    }
  }

  /** After its first answer, answers only when it must stop. So a search never ends by itself. */
  public static final class Stalling extends SolverModule {
    public Stalling() {
      super("stalling");
    }

    @Override
    protected KnapsackSolver createSolver() {
      KnapsackSolver real = Solvers.discover(getClass().getClassLoader()).get("dp");
      AtomicBoolean answered = new AtomicBoolean();
      return (problem, limits) -> {
        if (!answered.getAndSet(true)) {
          return real.solve(problem, limits);
        }
        while (!limits.deadline().expired()) {
          LockSupport.parkNanos(1_000_000);
        }
        return KnapsackResult.limit(Choice.empty(problem.groupCount()), 0, problem.profitBound());
      };
    }
  }

  @Test
  void aSearchGoesOnOverAReloadAndStopKeepsItsBest() throws Exception {
    Path plugin = folder.resolve("stalling.jar");
    try (FileSystem jar = FileSystems.newFileSystem(plugin, Map.of("create", true))) {
      Path services = Files.createDirectories(jar.getPath("META-INF/services"));
      Files.writeString(services.resolve(SolverModule.class.getName()), Stalling.class.getName());
    }
    serve(Run.FESTIVAL, "--plugins", plugin, "--gap", "0.001", "--threads", 1);
    click("#settings-tab");
    choose("#setting-solver", "stalling");
    find("#go").click();
    awaitText("#served", "of 120 people");
    reload();
    awaitText("#served", "of 120 people");
    assertThat(text("#verdict")).isEqualTo("Searching…");
    assertThat(text("#go")).isEqualTo("Stop");
    plan();
    assertThat(text("#verdict")).matches("Stopped. Within .*% of the bound");
    assertThat(json(output("plan.json")).get("profit").asDouble()).isPositive();
    assertThat(text("#app")).doesNotContain("Proved");
  }

  @Test
  void aTabletShowsTilesAndAFingerDragsADroneOfAFleet() throws Exception {
    List<String> asked = new CopyOnWriteArrayList<>();
    HttpServer tiles =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    tiles.createContext(
        "/",
        exchange -> {
          asked.add(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(200, 0);
          ImageIO.write(
              new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB),
              "png",
              exchange.getResponseBody());
          exchange.close();
        });
    tiles.start();
    try {
      tileServer = "http://127.0.0.1:" + tiles.getAddress().getPort();
      emulate(820, 1180);
      serve(
          Run.OUTAGE,
          "--gap",
          "0.2",
          "--tiles",
          tileServer + "/{z}/{x}/{y}.png",
          "--tiles-attribution",
          MARKUP);
      assertThat(text("#attribution")).isEqualTo(MARKUP);
      // The tiles of zooms 15 and 16 that hold 52.205 N, 5.04 E.
      await(
          "tile",
          () -> asked.contains("/15/16842/10793.png") || asked.contains("/16/33685/21586.png"));

      click("#settings-tab");
      choose("#goal", "A fleet");
      plan();
      assertThat(text("#served")).endsWith("2 drones");
      browser.executeScript("scrollTo(0, 0)");
      hand()
          .setActivePointer(PointerInput.Kind.TOUCH, "finger")
          .clickAndHold(find(".handle"))
          .moveByOffset(0, -20)
          .moveByOffset(0, -20)
          .release()
          .perform();
      awaitText("#trial", "If d1 were here");
      assertThat(text("#app")).doesNotContain("Proved");

      emulate(375, 700);
      requireNoSidewaysScrollOnAPhone();
      find("#map:not(:has(.leaflet-tile:not(.leaflet-tile-loaded)))");
      browser.get("about:blank");
    } finally {
      tiles.stop(0);
    }
  }

  private void emulate(int width, int height) {
    browser.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", true));
  }

  @Test
  void anExampleOrAScenarioOpensButOnlyWithTheToken() throws Exception {
    serve();
    click("#examples [value=valleys]");
    assertThat(text("#layer-terrain")).contains("ground.asc");
    assertThat(text("#legend")).contains("Contours every", "People (120)");
    click("#undo");
    assertThat(find("#welcome").isDisplayed()).isTrue();

    drop(Run.OUTAGE);
    assertThat(text("#faults")).contains("Error: scenario.users: ", "people.csv");
    drop(OUTAGE.resolve("people.csv"));
    assertThat(text("#legend")).contains("People (169)");

    assertThat(browser.getCurrentUrl()).doesNotContain("token");
    String address = browser.getCurrentUrl();
    browser.switchTo().newWindow(WindowType.TAB).get(address);
    awaitText("#locked-reason", "no token");
  }
}
