package dev.skycell.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.Position;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The sample lists, which are of three users near 47, 9 and a station at 47.002, 9.002. */
final class Lists {
  private Lists() {}

  static Path file(String name) {
    return Path.of(System.getProperty("skycell.root"), "testdata/inputs/lists", name);
  }

  static Overrides of(Path users, Path stations) {
    return Overrides.none()
        .withUsers(users)
        .withStations(stations)
        .withTiersMbps(List.of(1.0, 2.0))
        .withPrices(List.of(1.0, 1.8));
  }

  static Overrides users(Path users) {
    return of(users, file("stations.csv"));
  }

  static Overrides stations(Path stations) {
    return of(file("users.csv"), stations);
  }

  static LatLon firstStation(Site site) {
    Position position = site.scenario().stations().get(0).position();
    return site.map().orElseThrow().toMap(position.x(), position.y());
  }

  static String notes(Site site) {
    return String.join("\n", site.notes());
  }

  static String warnings(Site site) {
    return String.join("\n", Rasters.warnings(site));
  }

  /** Returns where each user is on the map. */
  static List<LatLon> people(Site site) {
    return site.scenario().users().stream()
        .map(user -> site.map().orElseThrow().toMap(user.position().x(), user.position().y()))
        .toList();
  }

  /** Returns the message with which a site is refused. */
  static String refusal(Overrides site) {
    return assertThrows(InputException.class, () -> Sites.read(site)).getMessage();
  }

  /** Adds the first {@code column} or {@code when} that a message advises. */
  static Overrides following(Overrides site, String message) {
    Matcher flag =
        Pattern.compile("\"(?:column ([\\w.]+)=|when )(?:'([^']*)'|([^\"]*))").matcher(message);
    assertThat(flag.find()).as(message).isTrue();
    String value = flag.group(2) == null ? flag.group(3) : flag.group(2);
    return flag.group(1) == null ? site.withWhen(value) : site.withColumn(flag.group(1), value);
  }

  static Map<String, String> unzip(Path file) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        parts.put(
            entry.getName(),
            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return parts;
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        out.putNextEntry(entry);
        out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
