package dev.skycell.sites.internal.rasters;

import dev.skycell.sites.internal.gis.gdal.Translate;
import dev.skycell.sites.internal.text.FlatFolder;
import dev.skycell.sites.internal.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Opens a VRT that is a mosaic of local files.
 *
 * <p>A VRT can also name addresses and hold code. So GDAL never sees the user's, but one that is
 * written here from the elements that are known, with just the sources that a window needs.
 */
final class VirtualRaster {
  private static final String SOURCES = "SimpleSource ComplexSource AveragedSource";
  private static final String RECTANGLES = "SrcRect DstRect";
  private static final List<String> SIDES = List.of("xOff", "yOff", "xSize", "ySize");

  /** The elements of a source that change its values. */
  private static final String ARITHMETIC =
      "ScaleOffset ScaleRatio LUT Exponent SrcMin SrcMax DstMin DstMax";

  private static final String SETTINGS = "SourceBand NODATA UseMaskBand " + ARITHMETIC;
  private static final String FIX = "give the rasters that it is made from";

  /** GDAL's own file systems, a driver's prefix, an address, a network share, or inline XML. */
  private static final String NOT_LOCAL = "(?is)(/vsi|\\w{2,}:|[/\\\\]{2}|.*<).*";

  private static final int MAX_NESTING = 3;

  private final RasterFile file;
  private final Translate gdal;
  private final Vrt vrt;
  private final RasterHeader header;

  private VirtualRaster(RasterFile file, Translate gdal) throws IOException {
    this.file = file;
    this.gdal = gdal;
    vrt = new Vrt(Xml.parse(file, file.text()));
    requirePlain(vrt.root());
    vrt.root()
        .allowOnly(
            file, GdalMetadata.DATASET_ELEMENTS + " VRTRasterBand MaskBand OverviewList", FIX);
    RasterHeader stated = vrt.header(file);
    header = stated.withBand(withVoidMark(stated.band()));
    vrt.bands().forEach(this::check);
    vrt.mask().ifPresent(this::check);
  }

  static boolean isOne(String start) {
    return start.matches("(?s)[^\\w<]*(<[?!][^>]*>\\s*)*<VRTDataset.*");
  }

  static Raster open(RasterFile file, Translate gdal) throws IOException {
    return new VirtualRaster(file, gdal).raster();
  }

  private Raster raster() {
    GdalSource source = new GdalSource(file, "VRT", gdal);
    source.require("this is a VRT", Advice.convert(file, ""));
    Raster.Cells values =
        source.cells(
            (folder, window) -> stageValues(folder, window, 0), "1", RasterBand.Type.OTHER);
    Raster.Cells cells =
        vrt.alpha()
            .or(vrt::mask)
            .map(
                band ->
                    source.cells(
                        (folder, window) -> stage(band, folder, window, 0),
                        "1",
                        RasterBand.Type.OTHER))
            .map(mask -> Bands.masked(values, mask))
            .orElse(values);
    Grid grid = header.grid(file, vrt.columns(file), vrt.rows(file));
    return Raster.of(file, grid, header, List.of(), cells);
  }

  /** Without a void value, GDAL would give 0 between the sources, which would pass for the sea. */
  private RasterBand withVoidMark(RasterBand band) {
    if (band.noData().isPresent() || band.type() == RasterBand.Type.BYTE) {
      return band;
    }
    boolean unsigned = vrt.bands().get(0).attribute("dataType").matches("(?i)U.*");
    return band.withNoData(OptionalDouble.of(unsigned ? 65_535 : -32_768));
  }

  private void requirePlain(Xml element) {
    String kind = element.attribute("subClass");
    if (!kind.matches("(?i)|VRTSourcedRasterBand")) {
      throw file.fault(
          "this VRT computes its values ("
              + Text.quote(kind)
              + "), and Skycell reads only one that joins files; "
              + FIX
              + ", or export it from your GIS as a GeoTIFF");
    }
  }

  private void check(Xml band) {
    requirePlain(band);
    band.allowOnly(
        file, GdalMetadata.BAND_ELEMENTS + " HideNoDataValue MaskBand Overview " + SOURCES, FIX);
    for (Xml source : sources(band)) {
      source.allowOnly(file, "SourceFilename SourceProperties " + RECTANGLES + " " + SETTINGS, FIX);
      String name = source.text("SourceFilename");
      if (name.isEmpty() || name.matches(NOT_LOCAL)) {
        throw file.fault(
            "its source "
                + Text.quote(name)
                + " is not a plain file on this computer, and Skycell reads no other; download or unpack the rasters, and give those");
      }
    }
  }

  private static List<Xml> sources(Xml band) {
    return band.children().stream().filter(child -> child.isAnyOf(SOURCES)).toList();
  }

  private Path stageValues(Path folder, Raster.Window window, int nesting) throws IOException {
    return stage(vrt.bands().get(0), folder, window, nesting);
  }

  /** Writes a VRT of one band, and links to its sources. */
  private Path stage(Xml band, Path folder, Raster.Window window, int nesting) throws IOException {
    boolean values = band.equals(vrt.bands().get(0));
    StringBuilder xml = new StringBuilder();
    xml.append("<VRTDataset").append(attributes(vrt.root(), List.of("rasterXSize", "rasterYSize")));
    xml.append("><VRTRasterBand band=\"1\"")
        .append(attributes(band, List.of("dataType")))
        .append('>');
    if (values) {
      header.band().noData().ifPresent(mark -> xml.append(element("NoDataValue", "" + mark)));
    }
    for (Xml source : sources(band)) {
      if (source.find("DstRect").stream().allMatch(rectangle -> meets(rectangle, window))) {
        RasterFile part = locate(source);
        Raster raster = RasterFormats.openSource(part, gdal);
        if (values) {
          requireSameMeaning(source, raster);
        }
        Path link = stageSource(raster, Files.createTempDirectory(folder, "part"), nesting);
        xml.append(copy(source, link));
      }
    }
    return Files.writeString(folder.resolve("mosaic.vrt"), xml + "</VRTRasterBand></VRTDataset>");
  }

  private boolean meets(Xml rectangle, Raster.Window window) {
    double[] sides =
        SIDES.stream()
            .mapToDouble(side -> GdalMetadata.number(file, rectangle.attribute(side)))
            .toArray();
    return !(sides[0] >= window.left() + window.columns()
        || sides[1] >= window.top() + window.rows()
        || sides[0] + sides[2] <= window.left()
        || sides[1] + sides[3] <= window.top());
  }

  private RasterFile locate(Xml source) {
    Xml name = source.find("SourceFilename").orElseThrow();
    boolean relative = name.attribute("relativeToVRT").equals("1");
    Path path =
        file.check(
            () ->
                file.input()
                    .confinedTo()
                    .map(folder -> folder.file(FlatFolder.lastName(name.text())))
                    .orElseGet(
                        () ->
                            relative
                                ? file.path().resolveSibling(name.text())
                                : Path.of(name.text())));
    if (!Files.isRegularFile(path)) {
      throw file.fault(
          "its source " + Text.quote(name.text()) + " is missing; keep a VRT with its rasters");
    }
    return file.at(path);
  }

  /** GDAL copies a source's stored values, and drops all that the source says of them. */
  private void requireSameMeaning(Xml source, Raster part) {
    HeightScale own = header.scale();
    HeightScale its = part.scale();
    boolean rescaled = source.children().stream().anyMatch(child -> child.isAnyOf(ARITHMETIC));
    boolean skipsVoids =
        source
            .find("NODATA")
            .or(() -> source.find("UseMaskBand"))
            .or(vrt::alpha)
            .or(vrt::mask)
            .isPresent();
    String lost = "";
    if (!rescaled
        && !new RasterBand.Scaling(its.scale(), its.offset())
            .isCloseTo(new RasterBand.Scaling(own.scale(), own.offset()))) {
      lost = "scale and offset";
    } else if (!rescaled
        && HeightScale.differ(
            its.metresPerUnit(), own.orUnit(OptionalDouble.of(1)).metresPerUnit())) {
      lost = "unit";
    } else if (!skipsVoids
        && !Double.isNaN(its.noData())
        && (rescaled || !Double.isNaN(own.metres(its.noData())))) {
      lost = "void value";
    } else if (part.header().vertical().obstacle().isPresent()
        || (part.header().aboveEllipsoid() && !header.aboveEllipsoid())) {
      lost = "vertical system";
    }
    String name = Text.quote(part.file().name());
    if (!lost.isEmpty()) {
      throw file.fault("it does not keep the " + lost + " of its source " + name + "; " + FIX);
    }
    if (!part.doubts().isEmpty()) {
      throw file.fault("its source " + name + " gets a warning when read alone; " + FIX);
    }
  }

  private Path stageSource(Raster part, Path folder, int nesting) throws IOException {
    RasterFile source = part.file();
    if (!isOne(source.start())) {
      return new GdalSource(source, "", gdal).stage(folder);
    }
    if (nesting == MAX_NESTING) {
      throw file.fault("it is within too many other VRTs, or within itself; " + FIX);
    }
    Raster.Window whole = new Raster.Window(0, 0, part.grid().columns(), part.grid().rows());
    return new VirtualRaster(source, gdal).stageValues(folder, whole, nesting + 1);
  }

  private String copy(Xml source, Path link) {
    StringBuilder xml = new StringBuilder("<" + source.name());
    xml.append(attributes(source, List.of("resampling"))).append('>');
    xml.append(element("SourceFilename", link.toAbsolutePath().toString()));
    if (file.input().confinedTo().isPresent()) {
      // A TIFF can name any other file as its overviews.
      xml.append("<OpenOptions><OOI key=\"OVERVIEW_LEVEL\">NONE</OOI></OpenOptions>");
    }
    for (Xml child : source.children()) {
      if (child.isAnyOf(RECTANGLES)) {
        xml.append('<').append(child.name()).append(attributes(child, SIDES)).append("/>");
      } else if (child.isAnyOf(SETTINGS)) {
        xml.append(element(child.name(), child.text()));
      }
    }
    return xml + "</" + source.name() + ">";
  }

  private static String element(String name, String text) {
    return "<" + name + ">" + Text.markup(text) + "</" + name + ">";
  }

  private static String attributes(Xml element, List<String> names) {
    StringBuilder xml = new StringBuilder();
    for (String name : names) {
      if (!element.attribute(name).isEmpty()) {
        xml.append(' ')
            .append(name)
            .append("=\"")
            .append(Text.markup(element.attribute(name)))
            .append('"');
      }
    }
    return xml.toString();
  }
}
