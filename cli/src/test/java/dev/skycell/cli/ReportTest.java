package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

/** The HTML reports in headless Chromium. */
class ReportTest extends InBrowser {
  @Test
  void showsTheAnswerTheChartsAndAMapThatZooms() {
    skycell("solve", Run.OUTAGE, "-o", folder.resolve("plan.html")).succeeds();
    browser.get(folder.resolve("plan.html").toUri().toString());
    assertThat(text("h1")).matches("Profit [\\d.]+ optimal");
    assertThat(text("#legend")).contains("1 Mbps", "No-fly above 60 m");
    assertThat(text("#extra")).startsWith("One more MHz");
    assertThat(text("#drift")).contains("By 5 m", "By 20 m");
    assertThat(browser.findElements(By.cssSelector("#altitude circle"))).hasSizeGreaterThan(6);
    String scale = text("#scale");
    Object picture = browser.executeScript("return document.querySelector('canvas').toDataURL()");
    browser.findElement(By.id("zoom-in")).click();
    assertThat(text("#scale")).isNotEqualTo(scale);
    assertThat(browser.executeScript("return document.querySelector('canvas').toDataURL()"))
        .isNotEqualTo(picture);
  }

  @Test
  void showsAPlaceAsOneRowAndSpeaksOfPeople() throws IOException {
    Path people =
        Files.writeString(folder.resolve("p.csv"), "id,x,y,count\nhall,0,0,400\nfarm,300,0,1\n");
    Path towers = Files.writeString(folder.resolve("t.csv"), "id,x,y\nmast,100,200\n");
    Path page = folder.resolve("plan.html");
    skycell(
            "solve",
            "--users",
            people,
            "--stations",
            towers,
            "--tiers",
            1,
            "--drift",
            5,
            "-o",
            page)
        .succeeds();
    openOnAPhone(page);
    requireNoSidewaysScrollOnAPhone();
    assertThat(text("h1")).startsWith("People served");
    assertThat(text("main"))
        .doesNotContainIgnoringCase("profit")
        .contains("Drift of 5 m", "36 dBm");
    assertThat(text("#drift")).containsPattern("By 5 m\\s+100.0% at worst");
    assertThat(text("#page")).isEqualTo("1 to 2 of 2");
    assertThat(text("#users tbody tr"))
        .matches("hall \\d+ at 1 Mbps, \\d+ not served: no room .* of 400 .*");
  }

  @Test
  void theHeatScaleEndsAtTheOptimumAndSaysWhatLiesBeyond() throws IOException {
    // The crowd is best served from above, but that is out of the base's range.
    Path site =
        Files.writeString(
            folder.resolve("site.json"),
            """
            {"tiersMbps": [1], "area": {"xMin": -1200, "xMax": 200, "yMin": -200, "yMax": 200},
             "stations": [{"id": "g", "x": 100, "y": 0}], "bases": [{"id": "yard", "x": -1100, "y": 0}],
             "users": [{"id": "hall", "x": 0, "y": 0, "count": 900}]}
            """);
    Path page = folder.resolve("plan.html");
    skycell("solve", site, "--range=400", "-o", page).succeeds();
    browser.get(page.toUri().toString());
    assertThat(text("h1"))
        .isEqualTo("People served " + text("#heat-scale > :last-child") + " optimal");
    assertThat(text("#legend")).containsPattern("Up to \\d+, but the UAV may not be there");
    assertThat(text("#map-note")).contains("out of reach of a base").doesNotContain("not proved");
  }

  @Test
  void drawsABaseMapFromTheServerThatIsNamed() throws Exception {
    BufferedImage green = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    green.setRGB(0, 0, 0x00ff00);
    List<String> asked = new CopyOnWriteArrayList<>();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          asked.add(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(200, 0);
          ImageIO.write(green, "png", exchange.getResponseBody());
          exchange.close();
        });
    server.start();
    try {
      tileServer = "http://127.0.0.1:" + server.getAddress().getPort();
      Path page = folder.resolve("plan.html");
      skycell(
              "solve",
              Run.OUTAGE,
              "-o",
              page,
              "--tiles",
              tileServer + "/{z}/{x}/{y}.png",
              "--tiles-attribution",
              "<b>Mapmaker</b>")
          .succeeds();
      browser.get(page.toUri().toString());

      assertThat(text("#attribution")).isEqualTo("<b>Mapmaker</b>");
      // The tile of zoom 15 that holds 52.205 N, 5.04 E.
      assertThat(asked).contains("/15/16842/10793.png");
      // A browser guards a canvas once a picture from another server is on it.
      assertThat(
              browser.executeScript(
                  "try { document.querySelector('canvas').toDataURL(); return 'blank'; } catch (e) { return e.name; }"))
          .isEqualTo("SecurityError");
    } finally {
      server.stop(0);
    }
  }

  @Test
  void hostileIdsStayText() throws IOException {
    browser.get(ExportTest.export(folder, "plan.html").toUri().toString());
    assertThat(text("#users")).contains(ExportTest.HOSTILE_IDS);
    assertThat(text("header")).contains("<img src=y>");
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();
  }

  @Test
  void staysUsableWithTwentyThousandUsersOnAPhone() {
    skycell("generate", "--users", 20_000, "-o", folder.resolve("s.json")).succeeds();
    skycell(
            "solve",
            folder.resolve("s.json"),
            "--search",
            "centroid",
            "--altitude",
            100,
            "-o",
            folder.resolve("plan.html"))
        .succeeds();
    openOnAPhone(folder.resolve("plan.html"));
    requireNoSidewaysScrollOnAPhone();
    assertThat(text("#page")).isEqualTo("1 to 20 of 20,000");
    browser.findElement(By.id("filter")).sendKeys("u19999");
    assertThat(text("#page")).isEqualTo("1 to 1 of 1");
  }

  @Test
  void theStudyReportHasItsFigures() {
    skycell(
            "study",
            "--out",
            folder,
            "--users",
            "20,30",
            "--tiers",
            "1,2",
            "--replications",
            2,
            "--ceiling",
            "120,500")
        .succeeds();
    openOnAPhone(folder.resolve("report.html"));
    requireNoSidewaysScrollOnAPhone();
    assertThat(browser.findElements(By.tagName("svg")))
        .hasSize(5)
        .noneMatch(figure -> figure.getText().contains("No data"));
  }
}
