package dev.skycell.cli;

import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;

/**
 * A folder in which GDAL makes rasters from one grid, and a site on them. The grid has 41 cells
 * each way, and the middle one is at 40 N, 100 W. They are not square, which gdalwarp dislikes.
 */
record RasterBench(Path folder) {
  static final double LAT = 40;
  static final double LON = -100;
  static final double CELL_WIDTH = 0.0015;
  static final double CELL_DEPTH = 0.001;

  /** Keeps gdalwarp to the grid's own cells. */
  static final String SAME_CELLS = "-te -100.03075 39.9795 -99.96925 40.0205 -ts 41 41";

  /** The height of {@link #slope} in the middle. */
  static final double MIDDLE_METRES = 550;

  RasterBench {
    Needs.program("gdal_translate");
  }

  /** Takes the cells to the east and the north of the middle. */
  static int slope(int east, int north) {
    return 550 + 2 * east + north;
  }

  /** Writes a GeoTIFF of floats in WGS 84. */
  void tiff(String name, IntBinaryOperator ground) throws Exception {
    StringBuilder text = new StringBuilder("ncols 41\nnrows 41\n");
    text.append("xllcenter " + (LON - 20 * CELL_WIDTH) + "\nyllcenter " + (LAT - 20 * CELL_DEPTH));
    text.append("\ndx " + CELL_WIDTH + "\ndy " + CELL_DEPTH + "\n");
    for (int north = 20; north >= -20; north--) {
      for (int east = -20; east <= 20; east++) {
        text.append(ground.applyAsInt(east, north)).append(east == 20 ? '\n' : ' ');
      }
    }
    write("grid.asc", text.toString());
    shell("gdal_translate -q -ot Float32 -a_srs EPSG:4326 grid.asc " + name);
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Runs a command in the folder, and returns what it prints. */
  String shell(String command) throws Exception {
    return Run.tool("sh", "-c", "cd \"$0\" && " + command, folder).succeeds().out();
  }

  /** Returns a site that reaches a hundredth of a degree each way from the middle. */
  Overrides site(String... rasters) throws IOException {
    Path corners = write("corners.csv", "lat,lon\n39.99,-100.01\n40.01,-99.99\n");
    return Overrides.none()
        .withUsers(corners)
        .withStations(corners)
        .withTiersMbps(List.of(1.0))
        .withTerrainFiles(List.of(rasters).stream().map(folder::resolve).toList());
  }

  /** Returns the ground at the centre of a cell, which is counted from the middle. */
  static double heightAt(Site site, int east, int north) {
    LatLon centre = new LatLon(LAT + north * CELL_DEPTH, LON + east * CELL_WIDTH);
    Point at = site.map().orElseThrow().toPlane(centre);
    return site.scenario().terrain().orElseThrow().heightAt(at.x(), at.y());
  }

  static String warnings(Site site) {
    return site.notes().stream()
        .filter(note -> note.startsWith("warning"))
        .collect(Collectors.joining("\n"));
  }

  /** Returns a site's refusal, or else its warnings. */
  static String complaint(Overrides site) {
    try {
      return warnings(ScenarioFiles.read(site));
    } catch (InputException e) {
      return String.valueOf(e.getMessage());
    }
  }

  /** Runs the command line in a process of its own, with its own PATH and temporary folder. */
  Run launch(String searchPath, Path temporary, String raster) throws Exception {
    Overrides site = site(raster);
    return Run.tool(
        "env",
        "PATH=" + searchPath,
        Path.of(System.getProperty("java.home"), "bin", "java"),
        List.of("-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + temporary),
        List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), "solve"),
        List.of("--tiers=1", "--at=40,-100,100", "--time-limit=" + Run.ENDLESS.toSeconds()),
        "--users=" + site.users().orElseThrow(),
        "--stations=" + site.users().orElseThrow(),
        "--terrain=" + folder.resolve(raster));
  }
}
