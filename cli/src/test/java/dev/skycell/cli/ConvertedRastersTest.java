package dev.skycell.cli;

import static dev.skycell.cli.RasterBench.complaint;
import static dev.skycell.cli.RasterBench.heightAt;
import static dev.skycell.cli.RasterBench.slope;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.Site;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rasters that GDAL converts, and what it is not allowed to do on the way. */
class ConvertedRastersTest {
  private RasterBench bench;

  @BeforeEach
  void open(@TempDir Path folder) throws Exception {
    bench = new RasterBench(folder);
    bench.tiff("in.tif", RasterBench::slope);
  }

  private Site assertSlope(String raster) throws Exception {
    Site site = ScenarioFiles.read(bench.site(raster));
    assertThat(RasterBench.warnings(site)).isEmpty();
    assertThat(heightAt(site, 0, 0)).isCloseTo(slope(0, 0), within(0.01));
    assertThat(heightAt(site, -5, 8)).isCloseTo(slope(-5, 8), within(0.01));
    return site;
  }

  @ParameterizedTest
  @CsvSource({
    "HFA, a.img",
    "EHdr, a.bil",
    "ENVI, a.bsq",
    "netCDF -ot Int16 -scale 0 1 -200 -198 -a_scale 0.5 -a_offset 100, a.nc",
    "GPKG, a.gpkg",
    "JP2OpenJPEG -ot Int16 -co REVERSIBLE=YES -co QUALITY=100, a.jp2",
    "GS7BG, a.grd",
    "XYZ, a.xyz",
    "VRT -scale 0 1 -200 -198 -a_scale 0.5 -a_offset 100, a.vrt"
  })
  void readsOtherFormats(String format, String name) throws Exception {
    bench.shell("gdal_translate -q -of " + format + " in.tif " + name);
    assertSlope(name);
    bench.shell("gdal_translate -q -of VRT " + name + " mosaic.vrt");
    assertSlope("mosaic.vrt");
  }

  /** The mask hides a spike, and the void that it leaves is filled from the slope. */
  @ParameterizedTest
  @CsvSource({
    "gdal_translate -q -mask mask -a_nodata none b.tif a.tif, a.tif",
    "gdal_translate -q -mask mask -a_nodata -1 --config GDAL_TIFF_INTERNAL_MASK YES b.tif a.tif, a.tif",
    "gdal_translate -q -mask mask -a_nodata none -of AAIGrid b.tif a.asc, a.asc",
    "gdal_translate -q -mask mask -a_nodata none -of VRT b.tif a.vrt, a.vrt",
    "gdalwarp -q -dstalpha -dstnodata None " + RasterBench.SAME_CELLS + " b.tif a.tif, a.tif"
  })
  void aMaskOrAnAlphaBandMarksVoids(String making, String name) throws Exception {
    bench.tiff("c.tif", (east, north) -> east == 0 && north == 0 ? 700 : slope(east, north));
    bench.shell("gdal_translate -q -a_nodata 700 c.tif b.tif && " + making);
    assertThat(assertSlope(name).notes()).anyMatch(note -> note.contains("filled 1 void cell"));
  }

  @Test
  void gdalReadsAnErdasAuxAndAMapInfoTab() throws Exception {
    bench.shell("gdal_translate -q -a_ullr 1 2 3 1 in.tif a.tif");
    bench.shell("gdal_translate -q -of HFA -co AUX=YES -co DEPENDENT_FILE=a.tif in.tif a.aux");
    assertSlope("a.tif");
    bench.shell("gdal_translate -q -co PROFILE=BASELINE in.tif b.tif && rm b.tif.aux.xml");
    bench.write(
        "b.tab",
        """
        !table
        Definition Table
          Type "RASTER"
          (-100.03075,40.0205) (0,0) Label "1",
          (-99.96925,40.0205) (41,0) Label "2",
          (-99.96925,39.9795) (41,41) Label "3",
          (-100.03075,39.9795) (0,41) Label "4"
          CoordSys Earth Projection 1, 104
        """);
    assertSlope("b.tif");
  }

  @Test
  void aMosaicNeedsOnlyTheTilesUnderTheSite() throws Exception {
    bench.shell(
        "gdal_translate -q -srcwin 0 0 20 41 -co COMPRESS=LERC in.tif 'w & w.tif'"
            + " && gdal_translate -q -srcwin 20 0 21 41 -co COMPRESS=ZSTD in.tif e.tif"
            + " && gdal_translate -q -a_ullr -90 40.0205 -89.9385 39.9795 in.tif far.tif"
            + " && gdalbuildvrt -q inner.vrt e.tif"
            + " && gdalbuildvrt -q a.vrt 'w & w.tif' inner.vrt far.tif && rm far.tif");
    assertSlope("a.vrt");
    bench.shell("rm e.tif");
    assertThat(complaint(bench.site("a.vrt"))).contains("'e.tif' is missing");
  }

  @Test
  void aGapInAMosaicIsNotTheSea() throws Exception {
    bench.shell(
        "gdal_translate -q -srcwin 0 0 18 41 in.tif w.tif"
            + " && gdalbuildvrt -q -te -100.03075 39.9795 -99.96925 40.0205 a.vrt w.tif");
    assertThat(complaint(bench.site("a.vrt"))).contains("large void");
  }

  @ParameterizedTest
  @CsvSource({
    "<Scale>2</Scale>, scale and offset",
    "<UnitType>ft</UnitType>, unit",
    "<NoDataValue>550</NoDataValue>, void value",
    "<Metadata><MDI key=\"VERTICAL_DATUM\">ellipsoid</MDI></Metadata>, vertical system"
  })
  void aMosaicMustKeepWhatItsTilesDeclare(String element, String lost) throws Exception {
    bench.shell("gdalbuildvrt -q a.vrt in.tif");
    bench.write(
        "in.tif.aux.xml",
        "<PAMDataset><PAMRasterBand band='1'>" + element + "</PAMRasterBand></PAMDataset>");
    assertThat(complaint(bench.site("a.vrt"))).contains("does not keep the " + lost, "'in.tif'");
  }

  /** The address is that of a socket of the test's own, at which nothing must arrive. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ">in.tif<|>/vsicurl/ADDRESS<|not a plain file",
        ">in.tif<|>ADDRESS<|not a plain file",
        ">in.tif<|>WMS:ADDRESS<|not a plain file",
        ">in.tif<|>service.xml<|XML, not a raster",
        ">in.tif<|>a.vrt<|within itself",
        "<SourceBand>|<OpenOptions/><SourceBand>|OpenOptions",
        "<VRTRasterBand|<VRTRasterBand subClass=\"VRTDerivedRasterBand\"|computes its values",
        "<ColorInterp>|<PixelFunctionCode>pass</PixelFunctionCode><ColorInterp>|PixelFunctionCode",
        "<VRTDataset|<VRTDataset subClass=\"VRTWarpedDataset\"|computes its values",
        "<SimpleSource|<SimpleSource SourceFilename=\"/vsicurl/ADDRESS\"|",
        "<ColorInterp>|<Overview><SourceFilename>/vsicurl/ADDRESS</SourceFilename></Overview><ColorInterp>|"
      })
  void aVrtReachesNoNetworkAndRunsNoCode(String plain, String edited, String refusal)
      throws Exception {
    try (ServerSocketChannel server = ServerSocketChannel.open()) {
      server.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0));
      server.configureBlocking(false);
      String address = "http://127.0.0.1:" + server.socket().getLocalPort() + "/a.tif";
      bench.write("service.xml", "<?xml version='1.0'?><GDAL_WMS>" + address + "</GDAL_WMS>");
      String vrt = bench.shell("gdalbuildvrt -q a.vrt in.tif && cat a.vrt");
      assertThat(vrt).contains(plain);
      bench.write("a.vrt", vrt.replace(plain, edited.replace("ADDRESS", address)));
      if (refusal == null) {
        assertSlope("a.vrt");
      } else {
        assertThat(complaint(bench.site("a.vrt"))).contains(refusal);
      }
      assertThat(server.accept()).isNull();
    }
  }

  @Test
  void packedAndConvertedRastersLeaveNothingBehind(@TempDir Path temporary) throws Exception {
    bench.shell(
        "gdal_translate -q -of EHdr in.tif a.bil && gdal_translate -q -co COMPRESS=ZSTD in.tif b.tif && gzip b.tif");
    bench.shell("'" + Needs.program("python3") + "' -m zipfile -c a.zip a.bil a.hdr a.prj");
    for (String raster : new String[] {"a.zip", "b.tif.gz"}) {
      assertThat(bench.launch(System.getenv("PATH"), temporary, raster).succeeds().out())
          .contains("650 m above the sea");
      assertThat(temporary).isEmptyDirectory();
    }
  }
}
