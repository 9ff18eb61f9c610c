package dev.skycell.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Terrain;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Made-up rasters, and small sites on them. */
record Rasters(Folder folder) {
  /** Any grid holds this ground exactly, since it is bilinear. */
  static double saddle(double x, double y) {
    return 500 + 0.1 * x - 0.05 * y + 1e-4 * x * y;
  }

  /** Returns an ESRI ASCII grid of a ground, from its first centre. */
  static String ascii(
      int columns,
      int rows,
      double west,
      double south,
      double width,
      double depth,
      DoubleBinaryOperator ground) {
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "ncols %d\nnrows %d\nxllcenter %s\nyllcenter %s\ndx %s\ndy %s\n",
                columns,
                rows,
                west,
                south,
                width,
                depth));
    for (int row = rows - 1; row >= 0; row--) {
      for (int column = 0; column < columns; column++) {
        text.append(ground.applyAsDouble(west + column * width, south + row * depth)).append(' ');
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** Writes a grid of 50 m cells, whose centres run from 0 to 2,000 m each way. */
  Path square(DoubleBinaryOperator ground) {
    return folder.write("ground.asc", ascii(41, 41, 0, 0, 50, 50, ground));
  }

  /** Returns an SRTM tile of a ground, which takes longitude and latitude. */
  static byte[] hgt(int side, int west, int south, DoubleBinaryOperator ground) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * side * side);
    for (int row = side - 1; row >= 0; row--) {
      for (int column = 0; column < side; column++) {
        bytes.putShort(
            (short)
                Math.rint(
                    ground.applyAsDouble(
                        west + column / (side - 1.0), south + row / (side - 1.0))));
      }
    }
    return bytes.array();
  }

  Path zip(String name, Map<String, byte[]> entries) throws IOException {
    Path file = folder.path().resolve(name);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(1);
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return file;
  }

  /** Returns a site from 100 to 1,900 m each way. */
  Overrides inMetres(Path... terrain) {
    return folder
        .site(
            folder.write("users.csv", "id,x,y\na,100,100\nb,1900,1900\n"),
            "id,x,y\nmast,1000,1000\n")
        .withTerrainFiles(List.of(terrain));
  }

  /** Returns a site that reaches a hundredth of a degree each way from a point. */
  Overrides onMap(double lat, double lon, Path... terrain) {
    String users =
        "id,lat,lon\na,"
            + (lat - 0.01)
            + ","
            + Math.IEEEremainder(lon - 0.01, 360)
            + "\nb,"
            + (lat + 0.01)
            + ","
            + Math.IEEEremainder(lon + 0.01, 360)
            + "\n";
    return folder
        .site(folder.write("users.csv", users), "id,lat,lon\nmast," + lat + "," + lon + "\n")
        .withTerrainFiles(List.of(terrain));
  }

  /** Asserts the ground all over a site's area, by x and y or by longitude and latitude. */
  static void assertGround(Site site, DoubleBinaryOperator ground, double toleranceMetres) {
    Terrain terrain = site.scenario().terrain().orElseThrow();
    Area area = site.scenario().area();
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double x = area.xMin() + random.nextDouble() * area.width();
      double y = area.yMin() + random.nextDouble() * area.depth();
      double expected =
          site.map()
              .map(map -> map.toMap(x, y))
              .map(at -> ground.applyAsDouble(at.lon(), at.lat()))
              .orElseGet(() -> ground.applyAsDouble(x, y));
      assertThat(terrain.heightAt(x, y)).isCloseTo(expected, within(toleranceMetres));
    }
  }

  static List<String> warnings(Site site) {
    return site.notes().stream().filter(note -> note.startsWith("warning: ")).toList();
  }

  static void assertRefused(Overrides site, String... messages) {
    assertThatThrownBy(() -> Sites.read(site))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(messages);
  }
}
