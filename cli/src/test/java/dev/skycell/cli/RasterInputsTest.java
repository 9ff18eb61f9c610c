package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stored rasters, each of a kind that can put a drone at the wrong height. */
class RasterInputsTest {
  static final Path RASTERS = Run.ROOT.resolve("testdata/inputs/rasters");

  private static Run solve(String site, String raster, String at) {
    return Run.skycell(
        "solve", RASTERS.resolve(site + ".json"), "--terrain", RASTERS.resolve(raster), "--at", at);
  }

  /** The zone is closed from 609.6 m above the sea. */
  private static Run underZone(String region, String raster, String at) {
    return Run.skycell(
        "solve",
        RASTERS.resolve("site" + region + ".json"),
        "--terrain=" + RASTERS.resolve(raster),
        "--no-fly=" + RASTERS.resolve("floor-2000ft" + region + ".txt"),
        "--at=" + at);
  }

  private static Run onTheCoast(String raster, String at) {
    return Run.skycell(
        "solve",
        "--tiers=1,2",
        "--users=" + RASTERS.resolve("users.csv"),
        "--stations=" + RASTERS.resolve("stations.csv"),
        "--terrain=" + RASTERS.resolve(raster),
        "--at=" + at);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "z-offset.tif|47,9,100|650",
        "z-scale.tif|47,9,50|600",
        "moved.tif|47,9.001,80|630",
        "feet-in-sidecar.tif|47,9,100|650",
        "sparse-sea.tif|47,9.003,100|100"
      })
  void givesTheHeightThatGdalDoes(String raster, String at, String metres) {
    Run run = solve("site", raster, at).succeeds();
    assertThat(run.out()).contains("(" + metres + " m above the sea)");
    assertThat(run.err()).doesNotContain("warning", "void");
  }

  @Test
  void aLimitAboveTheSeaCountsFromThatGround() {
    underZone("", "z-offset.tif", "47,9,100").exits(2, "above its ceiling of 59.6 m");
    underZone("", "moved.tif", "47,9.001,80").exits(2, "inside no-fly zone");
  }

  @Test
  void heightsAboveTheEllipsoidLowerALimitAboveTheSea() {
    underZone("-us", "ellipsoidal.tif", "40,-100,80")
        .exits(2, "above the ellipsoid", "inside no-fly zone");
    solve("site-us", "ellipsoidal.tif", "40,-100,80").exits(0, "above the ellipsoid");
  }

  @ParameterizedTest
  @CsvSource({"nad27-feet-warped.tif", "nad27-egm96-warped.tif"})
  void whatGdalwarpShiftedGetsAWarning(String raster) {
    solve("site-us", raster, "40,-100,80").exits(0, "gdalwarp without -novshift");
  }

  @Test
  void whatIsNotGroundIsNamed() {
    onTheCoast("sea-floor.tif", "54.42,9.31,80").exits(0, "below sea level", "sea floor");
    onTheCoast("spike.tif", "54.41975,9.31025,80").exits(0, "spike", "2400 m");
    onTheCoast("terrain-rgb.tif", "54.42,9.31,80").exits(2, "Terrain-RGB");
  }

  @ParameterizedTest
  @CsvSource({"ground.dt0, 173.2", "compressed.tif, 174"})
  void gdalConvertsOtherEncodings(String raster, String metres) {
    Needs.program("gdal_translate");
    assertThat(onTheCoast(raster, "54.42,9.31,80").succeeds().out())
        .contains("(" + metres + " m above the sea)");
  }
}
