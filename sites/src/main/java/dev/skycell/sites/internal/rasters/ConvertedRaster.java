package dev.skycell.sites.internal.rasters;

import dev.skycell.sites.internal.gis.gdal.RasterDriver;
import dev.skycell.sites.internal.gis.gdal.Translate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Opens a raster in a format, such as DTED, of which GDAL reads both header and cells. */
final class ConvertedRaster {
  private ConvertedRaster() {}

  static Raster open(RasterFile file, RasterDriver driver, Translate gdal) throws IOException {
    GdalSource source = new GdalSource(file, driver.names(), gdal);
    source.require("this is " + driver.label(), Advice.convert(file, ""));
    Vrt described = source.describe();
    int columns = described.columns(file);
    int rows = described.rows(file);
    List<String> doubts = new ArrayList<>();
    RasterHeader header =
        new Sidecars(file, columns, rows, doubts::add).ofOtherFormat(described.header(file));
    Grid grid = header.grid(file, columns, rows);
    Raster.Cells values = source.cells("1", header.band());
    Raster.Cells cells =
        described.alpha().isPresent()
            ? Bands.masked(values, source.cells("2", RasterBand.NONE))
            : source.masked(values, described.mask().isPresent(), grid, header.band(), doubts::add);
    return Raster.of(file, grid, header, doubts, cells);
  }
}
