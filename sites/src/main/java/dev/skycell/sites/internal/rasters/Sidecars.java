package dev.skycell.sites.internal.rasters;

import dev.skycell.sites.internal.text.Text;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Joins a raster's own header with the files beside it, in GDAL's order.
 *
 * <p>Other programs have other orders. So a sidecar that is overruled, and says something else, is
 * a doubt.
 */
record Sidecars(RasterFile file, int columns, int rows, Consumer<String> doubts) {

  /** An {@code .aux.xml} overrules a TIFF's tags, which overrule a world file and a .prj. */
  RasterHeader ofTiff(RasterHeader own) throws IOException {
    Optional<RasterFile> aux = file.beside(".aux.xml");
    if (aux.isEmpty()) {
      return withTheRest(own);
    }
    String text = aux.get().text();
    RasterHeader stated = auxiliary(aux.get(), own);
    // ArcGIS repeats a TIFF's system here in its own words, which have no EPSG code.
    boolean repeats =
        stated.crs().code().isEmpty()
            && stated.crs().kind() == own.crs().kind()
            && own.crs().code().stream().anyMatch(code -> Prj.repeats(text, code));
    return withTheRest((repeats ? stated.withCrs(own.crs()) : stated).over(own));
  }

  /** Other formats keep their own place and void value, and take the rest from an .aux.xml. */
  RasterHeader ofOtherFormat(RasterHeader own) throws IOException {
    RasterHeader header = withTheRest(own);
    Optional<RasterFile> aux = file.beside(".aux.xml");
    if (aux.isEmpty()) {
      return header;
    }
    RasterHeader stated = auxiliary(aux.get(), own);
    OptionalDouble mark = own.band().noData();
    RasterBand band = stated.band().over(own.band());
    if (mark.isPresent()) {
      if (Double.compare(band.storedNoData(), own.band().storedNoData()) != 0) {
        overruled(aux.get(), "another void value");
      }
      band = band.withNoData(mark);
    }
    return filled(header, aux.get(), stated).withBand(band);
  }

  private RasterHeader auxiliary(RasterFile aux, RasterHeader own) throws IOException {
    String text = aux.text();
    RasterHeader stated =
        text.isBlank() ? RasterHeader.NONE : GdalMetadata.ofSidecar(file, aux, text);
    Optional<RasterBand.Scaling> inRaster = own.band().scaling();
    Optional<RasterBand.Scaling> inSidecar = stated.band().scaling();
    if (inRaster.isPresent()
        && inSidecar.isPresent()
        && !inRaster.get().isCloseTo(inSidecar.get())) {
      doubts.accept(
          Text.quote(aux.name())
              + " gives another scale or offset than the raster does, and is followed, though GDAL 3.6 would not; remove the one that is wrong");
    }
    return stated;
  }

  private RasterHeader withTheRest(RasterHeader own) throws IOException {
    RasterHeader header = own;
    Optional<RasterFile> world = file.withExtension(worldExtensions());
    if (world.isPresent()) {
      header = filled(header, world.get(), RasterHeader.NONE.withTransform(worldFile(world.get())));
    }
    Optional<RasterFile> prj = file.withExtension(List.of("prj"));
    if (prj.isPresent()) {
      header = filled(header, prj.get(), new Prj(prj.get(), prj.get().text()).header());
    }
    return header;
  }

  /** For {@code .tif}, these are {@code .tfw}, {@code .tifw} and {@code .wld}. */
  private List<String> worldExtensions() {
    String own = file.extension().toLowerCase(Locale.ROOT);
    return own.length() < 2
        ? List.of("wld")
        : List.of(own.charAt(0) + own.substring(own.length() - 1) + "w", own + "w", "wld");
  }

  private static Optional<GeoTransform> worldFile(RasterFile world) throws IOException {
    String text = world.text().strip();
    if (text.isEmpty()) {
      return Optional.empty();
    }
    double[] six =
        Stream.of(text.split("\\s+"))
            .limit(6)
            .mapToDouble(word -> GdalMetadata.number(world, word))
            .toArray();
    if (six.length < 6) {
      throw world.fault("a world file needs six numbers; export it again, or remove it");
    }
    return Optional.of(
        new GeoTransform(six[4], six[0], six[2], six[5], six[1], six[3]).fromCentre());
  }

  /** Takes from a sidecar what a header leaves unsaid, and doubts what it says otherwise. */
  private RasterHeader filled(RasterHeader header, RasterFile sidecar, RasterHeader stated) {
    RasterHeader joined = header.over(stated);
    if (stated.transform().isPresent()
        && !stated.transform().get().agreesWith(joined.transform().orElseThrow(), columns, rows)) {
      overruled(sidecar, "another place");
    }
    if (stated.crs().code().isPresent()
        && joined.crs().code().isPresent()
        && !joined.crs().code().equals(stated.crs().code())) {
      overruled(sidecar, "another coordinate system, " + stated.crs().describe());
    }
    if (stated.vertical().contradicts(joined.vertical())) {
      overruled(sidecar, "another vertical system");
    }
    return joined;
  }

  private void overruled(RasterFile sidecar, String what) {
    doubts.accept(
        Text.quote(sidecar.name())
            + " gives it "
            + what
            + ", and is not followed, as it is not in GDAL; if that file is the right one, correct the raster in your GIS, and if not, remove it");
  }
}
