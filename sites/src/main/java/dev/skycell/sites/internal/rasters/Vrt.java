package dev.skycell.sites.internal.rasters;

import dev.skycell.sites.internal.text.Place;
import java.util.List;
import java.util.Optional;

/** The header of a raster as a VRT gives it: a user's own, or GDAL's account of another format. */
record Vrt(Xml root) {
  int columns(Place file) {
    return (int) GdalMetadata.number(file, root.attribute("rasterXSize"));
  }

  int rows(Place file) {
    return (int) GdalMetadata.number(file, root.attribute("rasterYSize"));
  }

  List<Xml> bands() {
    return root.all("VRTRasterBand");
  }

  /** Returns the second band, if it is the last and says which cells are voids. */
  Optional<Xml> alpha() {
    return Optional.of(bands())
        .filter(bands -> bands.size() == 2)
        .map(bands -> bands.get(1))
        .filter(band -> band.text("ColorInterp").equalsIgnoreCase("Alpha"));
  }

  /** Returns the band of the first band's mask, or else of the dataset's. */
  Optional<Xml> mask() {
    return bands()
        .get(0)
        .find("MaskBand")
        .or(() -> root.find("MaskBand"))
        .flatMap(mask -> mask.find("VRTRasterBand"));
  }

  /** Returns what it declares, or refuses all but one band of real numbers. */
  RasterHeader header(RasterFile file) {
    if (bands().isEmpty()) {
      throw file.fault("it has no band; export it again");
    }
    Xml first = bands().get(0);
    String type = first.attribute("dataType");
    if (type.matches("(?i)C.*")) {
      throw file.fault("its values are complex numbers; give an elevation raster");
    }
    boolean bytes = type.matches("(?i)Byte|U?Int8|");
    Bands.requireOne(
        file,
        alpha().isPresent() ? 1 : bands().size(),
        first.text("ColorInterp").matches("(?i)Palette|Red"),
        bytes);
    RasterHeader header = GdalMetadata.ofDataset(file, file, root, Optional.of(first));
    RasterBand.Type wider =
        type.equalsIgnoreCase("Float32") ? RasterBand.Type.FLOAT32 : RasterBand.Type.OTHER;
    return header.withBand(header.band().withType(bytes ? RasterBand.Type.BYTE : wider));
  }
}
