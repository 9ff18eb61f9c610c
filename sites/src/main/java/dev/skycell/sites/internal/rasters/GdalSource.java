package dev.skycell.sites.internal.rasters;

import dev.skycell.sites.internal.gis.gdal.RasterDriver;
import dev.skycell.sites.internal.gis.gdal.Translate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;

/**
 * A raster file as GDAL reads it. GDAL finds options and addresses in names, and opens whatever
 * lies beside a file, so it is shown only links in a scratch folder, under harmless names.
 *
 * @param driver the names of GDAL's drivers for its format, parted by commas
 */
record GdalSource(RasterFile file, String driver, Translate gdal) {
  /**
   * What GDAL may need beside a file. An .aux.xml is not among them, as it can name other files.
   */
  private static final List<String> PARTS = List.of("hdr", "prj", "ige", "tab", "j2w", "wld");

  /** Puts a dataset in a folder, for GDAL to read a window of it. */
  @FunctionalInterface
  interface Stage {
    Path in(Path folder, Raster.Window window) throws IOException;
  }

  /** Opens a raster in a format, such as DTED, of which GDAL reads both header and cells. */
  static Raster open(RasterFile file, RasterDriver driver, Translate gdal) throws IOException {
    GdalSource source = new GdalSource(file, driver.names(), gdal);
    source.require("this is " + driver.label(), Advice.convert(file, ""));
    Vrt vrt = source.describe();
    int columns = vrt.columns(file);
    int rows = vrt.rows(file);
    List<String> doubts = new ArrayList<>();
    RasterHeader header =
        new Sidecars(file, columns, rows, doubts::add).ofOtherFormat(vrt.header(file));
    Grid grid = header.grid(file, columns, rows);
    Raster.Cells values = source.cells("1", header.band());
    Raster.Cells cells =
        vrt.alpha().isPresent()
            ? source.withAlpha(values, grid)
            : source.masked(values, vrt.mask().isPresent(), grid, header.band(), doubts::add);
    return Raster.of(file, grid, header, doubts, cells);
  }

  /** Leaves out the cells that the second band marks as voids. */
  Raster.Cells withAlpha(Raster.Cells values, Grid grid) {
    require("its voids are marked by an alpha band", Advice.markVoids(file, grid));
    return Bands.masked(values, cells("2", RasterBand.NONE));
  }

  /** Refuses the file if GDAL is not there to read something of it. */
  void require(String what, String advice) {
    if (!gdal.isInstalled()) {
      throw file.fault(needsGdal(what, advice));
    }
  }

  static String needsGdal(String what, String advice) {
    return what
        + ", and reading that needs GDAL, whose gdal_translate is not on the PATH; install GDAL, or convert the file elsewhere "
        + advice;
  }

  /** Returns the .aux beside the file, if that is in Erdas's format. */
  Optional<RasterFile> erdasAux() throws IOException {
    for (Optional<RasterFile> aux :
        List.of(file.withExtension(List.of("aux")), file.beside(".aux"))) {
      if (aux.isPresent() && aux.get().start().startsWith("EHFA_HEADER_TAG")) {
        return aux;
      }
    }
    return Optional.empty();
  }

  /** Returns what GDAL makes of the file's header. */
  Vrt describe() throws IOException {
    Path folder = file.input().scratch().folder();
    try {
      Path input = stage(folder);
      link(erdasAux(), folder, ".aux");
      Path output = folder.resolve("header.vrt");
      gdal.run(driver, List.of("-of", "VRT"), input, output, file);
      return new Vrt(Xml.parse(file, file.at(output).text()));
    } finally {
      FileUtils.deleteQuietly(folder.toFile());
    }
  }

  /**
   * Returns the stored values of a band.
   *
   * @param band its number, or {@code mask}
   * @param declared what is known of it from elsewhere
   */
  Raster.Cells cells(String band, RasterBand declared) {
    Stage stage =
        (folder, window) -> {
          Path input = stage(folder);
          if (declared.noData().isPresent()) {
            // GDAL fills the blocks that a sparse file leaves out with this.
            Files.writeString(
                folder.resolve(input.getFileName() + ".aux.xml"),
                "<PAMDataset><PAMRasterBand band=\"1\"><NoDataValue>"
                    + declared.noData().getAsDouble()
                    + "</NoDataValue></PAMRasterBand></PAMDataset>");
          }
          return input;
        };
    return cells(stage, band, declared.type());
  }

  /**
   * Returns the values of a dataset. Each window is converted to a plain TIFF, and read from it.
   */
  Raster.Cells cells(Stage stage, String band, RasterBand.Type type) {
    return (window, sink) -> {
      Path folder = file.input().scratch().folder();
      try {
        List<String> options = new ArrayList<>(List.of("-of", "GTiff", "-b", band, "-srcwin"));
        for (int side : new int[] {window.left(), window.top(), window.columns(), window.rows()}) {
          options.add(String.valueOf(side));
        }
        // Bytes stay bytes, since GDAL before 3.7 loses their sign in any other type.
        options.addAll(
            type == RasterBand.Type.BYTE
                ? List.of("-co", "NBITS=8")
                : List.of("-ot", "Float64", "-co", "NBITS=64"));
        Path output = folder.resolve("window.tif");
        gdal.run(driver, options, stage.in(folder, window), output, file);
        new TiffBlocks(output, TiffTags.read(output), false)
            .read(
                new Raster.Window(0, 0, window.columns(), window.rows()),
                (column, row, value) ->
                    sink.accept(window.left() + column, window.top() + row, value));
      } finally {
        FileUtils.deleteQuietly(folder.toFile());
      }
    };
  }

  /**
   * Leaves out the cells that a mask marks as voids, if the file holds one or has an .msk.
   *
   * @param internal whether it holds one
   */
  Raster.Cells masked(
      Raster.Cells values, boolean internal, Grid grid, RasterBand band, Consumer<String> doubts)
      throws IOException {
    if (!internal && file.beside(".msk").isEmpty()) {
      return values;
    }
    String what = "its voids are marked by a mask";
    if (band.noData().isPresent() && !gdal.isInstalled()) {
      // The mask usually marks just the cells that hold the void value.
      doubts.accept(needsGdal(what + " as well as by a value", Advice.markVoids(file, grid)));
      return values;
    }
    require(what, Advice.markVoids(file, grid));
    return Bands.masked(values, cells("mask", RasterBand.NONE));
  }

  /** Links the file and its parts into a folder, and returns the file's link. */
  Path stage(Path folder) throws IOException {
    if (file.input().confinedTo().isPresent()) {
      LinkingFormats.refuse(file);
    }
    for (String extension : PARTS) {
      link(file.withExtension(List.of(extension)), folder, "." + extension);
    }
    String extension = "." + file.extension().replaceAll("\\W", "");
    link(file.beside(".hdr"), folder, extension + ".hdr");
    Optional<RasterFile> mask = file.beside(".msk");
    if (mask.isPresent() && !RasterFormats.isTiff(mask.get().start())) {
      throw mask.get().fault("this mask is not a TIFF; export the raster again");
    }
    link(mask, folder, extension + ".msk");
    return link(file, folder.resolve(stem() + extension));
  }

  /** GDAL places an .hgt tile by how its name starts, so as much of the name is kept as is safe. */
  private String stem() {
    return file.stem().replaceAll("\\W", "_").replaceFirst("^(window|header|log|)$", "source");
  }

  private void link(Optional<RasterFile> part, Path folder, String ending) throws IOException {
    Path link = folder.resolve(stem() + ending);
    if (part.isPresent() && !Files.exists(link)) {
      link(part.get(), link);
    }
  }

  private static Path link(RasterFile part, Path link) throws IOException {
    if (part.isPacked()) {
      return part.copyTo(link);
    }
    Path target = part.stored();
    try {
      return Files.createSymbolicLink(link, target.toAbsolutePath());
    } catch (IOException | UnsupportedOperationException e) {
      // Windows lets few users make links.
      return Files.copy(target, link);
    }
  }
}
