package dev.skycell.server.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class UploadsTest {
  private final Api api =
      new Api(
          new Limits(2000, 1000, 1500, 4, 1, 1, 1), getClass().getClassLoader(), Optional.empty());

  UploadsTest() throws IOException {}

  @AfterEach
  void close() {
    api.close();
  }

  @Test
  void eachLimitRefusesAndLeavesWhatWasThere() throws Exception {
    api.put("a", new byte[1000]).is(200);
    api.put("a", new byte[1001]).refused(413, "1,000 bytes for a file");
    HttpRequest.BodyPublisher unsized =
        HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[1001]));
    api.send(
            api.request("/api/v1/files/a")
                .header("Authorization", "Bearer " + api.token)
                .PUT(unsized))
        .refused(413);
    assertThat(api.get("files/a").response().body()).hasSize(1000);
    api.put("b", new byte[501]).refused(413, "1,500 bytes for all");
    for (String name : List.of("b", "c", "d", "a")) {
      api.put(name, new byte[100]).is(200);
    }
    api.put("e", "").refused(413, "4 uploads");
    api.call("POST", "solve", new byte[2001]).refused(413, "2,000 bytes");
    api.post("solve", "{" + Api.TINY + "}").is(200);
  }

  @Test
  void anOddNameStaysText() throws Exception {
    String name = "-<img src=x> 'é' 100%+;$(a).csv";
    assertThat(api.put(name, "x,y\n1,2\n").json().get("name").asText()).isEqualTo(name);
    JsonNode preview =
        api.post("preview", Map.of("settings", Map.of("users", name, "area", "-5,5,-5,5"))).json();
    assertThat(preview.at("/lists/0/file").asText()).isEqualTo(name);
    assertThat(preview.get("command").asText())
        .isEqualTo(
            "skycell solve --users './-<img src=x> '\\''é'\\'' 100%+;$(a).csv' --area=-5,5,-5,5");
  }

  @Test
  void aProjectHoldsItsSidecarsAndNothingElse() throws Exception {
    for (String name : List.of("a.asc", "a.prj", "a.csv")) {
      api.put(name, "");
    }
    List<String> names = new ArrayList<>();
    try (ZipInputStream zip =
        new ZipInputStream(
            new ByteArrayInputStream(
                api.post("project", "{'scenario': {'terrain': {'file': ['a.asc']}}}")
                    .response()
                    .body()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        names.add(entry.getName());
      }
    }
    assertThat(names).containsExactly("project.json", "files/a.asc", "files/a.prj");
  }

  @Test
  void aBadProjectFileAddsNothing() throws Exception {
    String open = "{'file': 'p.skycell'}";
    api.put("p.skycell", zip("files/../out.csv", 1));
    api.post("project/open", open).refused(400, "p.skycell", "no folder");
    api.put("p.skycell", zip("files/bomb.csv", 100_000));
    api.post("project/open", open).refused(413, "bomb.csv");
    api.put("p.skycell", Arrays.copyOf(zip("files/a.csv", 1), 100));
    api.post("project/open", open).refused(400, "damaged");
    assertThat(api.get("files").json().findValuesAsText("name")).containsExactly("p.skycell");
  }

  @Test
  void anUploadedScenarioLosesTheFoldersOfItsFiles() throws Exception {
    assertThat(
            api.put("s.json", "{\"tiersMbps\": [1], \"users\": \"data/people.csv\"}")
                .json()
                .get("kind")
                .asText())
        .isEqualTo("scenario");
    assertThat(api.post("project/open", "{'file': 's.json'}").json().at("/scenario/users").asText())
        .isEqualTo("people.csv");
  }

  private static byte[] zip(String name, int size) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("project.json"));
      zip.write("{}".getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry(name));
      zip.write(new byte[size]);
    }
    return bytes.toByteArray();
  }
}
