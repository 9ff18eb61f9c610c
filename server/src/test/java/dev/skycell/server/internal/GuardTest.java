package dev.skycell.server.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.skycell.sites.internal.gis.gdal.Gdal;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuardTest {
  private final Api api = new Api();
  @TempDir Path folder;

  GuardTest() throws IOException {}

  @AfterEach
  void close() {
    api.close();
  }

  @Test
  void everyRouteNeedsTheTokenAndTheServersOwnOrigin() throws Exception {
    for (Map.Entry<String, JsonNode> route :
        Api.JSON.readTree(Api.DESCRIPTION.toFile()).get("paths").properties()) {
      for (Map.Entry<String, JsonNode> operation : route.getValue().properties()) {
        HttpRequest.Builder request =
            api.request(route.getKey().replaceAll("\\{\\w+}", "0"))
                .method(
                    operation.getKey().toUpperCase(Locale.ROOT),
                    HttpRequest.BodyPublishers.noBody());
        api.send(request.copy()).refused(401);
        api.send(request.copy().header("Authorization", "Bearer " + api.token.substring(1)))
            .refused(401);
        request.header("Authorization", "Bearer " + api.token);
        for (String origin :
            List.of("null", "http://127.0.0.1", api.base + "0", api.base + ".invalid")) {
          api.send(request.copy().header("Origin", origin)).refused(403);
        }
      }
    }
    api.send(
            api.request("/api/v1/start")
                .header("Authorization", "Bearer " + api.token)
                .header("Origin", api.base))
        .is(200);
  }

  @Test
  void onlyTheServersOwnHostIsAnswered() throws IOException {
    int port = URI.create(api.base).getPort();
    assertThat(statusLine("localhost:" + port, "/leaflet/leaflet.css")).contains(" 200");
    for (String host : List.of("other.invalid:" + port, "127.0.0.1", "127.0.0.1.invalid:" + port)) {
      assertThat(statusLine(host, "/leaflet/leaflet.css")).contains(" 403");
      assertThat(statusLine(host, "/api/v1/start")).contains(" 403");
    }
  }

  /** Java's client lets nobody set the Host. */
  private String statusLine(String host, String path) throws IOException {
    URI own = URI.create(api.base);
    try (Socket socket = new Socket(InetAddress.getAllByName(own.getHost())[0], own.getPort())) {
      String request =
          "GET "
              + path
              + " HTTP/1.1\r\nHost: "
              + host
              + "\r\nAuthorization: Bearer "
              + api.token
              + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .findFirst()
          .orElseThrow();
    }
  }

  @Test
  void pagesComeOnlyFromTheirFoldersAndUnderAStrictPolicy() throws Exception {
    assertThat(policy(api)).startsWith("default-src 'none'").doesNotContain("unsafe", "http", "*");
    for (String path :
        List.of(
            "/openapi.json",
            "/drawing/%2e%2e/report/main.js",
            "/internal/Server.class",
            "/none.js")) {
      api.send(api.request(path)).refused(404);
    }
    Tiles tiles = Tiles.of("https://tiles.invalid/a/{z}/{x}/{y}.png", Optional.empty());
    try (Api withMap = new Api(Limits.USUAL, getClass().getClassLoader(), Optional.of(tiles))) {
      assertThat(policy(withMap))
          .isEqualTo(policy(api).replace("blob:", "blob: https://tiles.invalid"));
    }
  }

  private static String policy(Api api) throws Exception {
    return api.send(api.request("/drawing/painter.js"))
        .is(200)
        .response()
        .headers()
        .firstValue("Content-Security-Policy")
        .orElseThrow();
  }

  @Test
  void aNameNeverMeansTheDisk() throws Exception {
    Path outside = Files.writeString(folder.resolve("private.csv"), "x,y\n1,2\n");
    for (String name :
        List.of(outside.toString(), "../../../.." + outside, "..", "a\\\\b", "private.csv", "-")) {
      for (String key : List.of("users", "stations", "bases", "noFly", "terrain")) {
        ObjectNode project = (ObjectNode) Api.JSON.readTree("{" + Api.TINY + "}");
        project.withObjectProperty("scenario").put(key, name);
        api.post("solve", project).refused(400, "upload");
        api.post("project", project).refused(400, "upload");
        api.post(
                "solve",
                "{"
                    + Api.TINY
                    + ", 'settings': {'"
                    + key.replace("noFly", "no-fly")
                    + "': '"
                    + name
                    + "'}}")
            .refused(400, "upload");
      }
    }
    api.post("project/open", "{'file': '" + outside + "'}").refused(400);
    api.put("../private.csv", "x").refused(400);
  }

  @Test
  void anUploadCannotReferToTheDisk() throws Exception {
    Path outside =
        Files.writeString(
            folder.resolve("ground.asc"),
            "ncols 2\nnrows 2\nxllcorner -500\nyllcorner -500\ncellsize 900\n1 2\n3 4\n");
    String vrt =
        "<VRTDataset rasterXSize='2' rasterYSize='2'><GeoTransform>-500,900,0,1300,0,-900</GeoTransform><VRTRasterBand dataType='Float32' band='1'><SimpleSource><SourceFilename>"
            + outside
            + "</SourceFilename><SourceBand>1</SourceBand></SimpleSource></VRTRasterBand></VRTDataset>";
    api.put("mosaic.vrt", vrt);
    api.put(
        "linked.nc", "\0".repeat(512).concat("\211HDF\r\n").getBytes(StandardCharsets.ISO_8859_1));
    String project = "{" + Api.TINY + ", 'settings': {'terrain': 'mosaic.vrt'}}";
    assumeTrue(Gdal.installed().has("gdal_translate") || Boolean.parseBoolean(System.getenv("CI")));
    api.post("solve", project).refused(400, "mosaic.vrt: its source", "is missing");
    api.post("solve", project.replace("mosaic.vrt", "linked.nc"))
        .refused(400, "can refer to any other file");
    api.put("ground.asc", Files.readAllBytes(outside));
    api.post("solve", project).is(200);

    api.upload("testdata/inputs/zones/circle.gpkg");
    assertThat(
            api.post("preview", "{'settings': {'no-fly': 'circle.gpkg'}}")
                .json()
                .at("/drawing/zones"))
        .isNotEmpty();
  }
}
