package dev.skycell.sites.internal.gis.gdal;

import dev.skycell.sites.internal.gis.crs.UnknownShift;
import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The {@code ogr2ogr} commands that messages about a GIS file advise. Each ends its message. */
record OgrAdvice(InputFile file, GisFormat format) {
  private static final Pattern DATUM =
      Pattern.compile("DATUM\\[\"([^\"]*)\",\\s*SPHEROID\\[\"[^\"]*\",(\\d+(?:\\.\\d+)?)");

  /** Says how to convert the file on a machine that has GDAL. */
  String elsewhere(List<Sources.Source> sources, boolean zones) throws IOException {
    for (Sources.Source source : sources) {
      Optional<String> unknown = unknownDatum(source);
      if (unknown.isPresent()) {
        return "install GDAL. Do not convert it elsewhere: "
            + UnknownShift.doubt(unknown(unknown.get()));
      }
    }
    boolean layered = format == GisFormat.GEOPACKAGE;
    return "install GDAL, or convert "
        + (layered
            ? "each LAYER that ogrinfo lists"
            : sources.size() > 1 ? "each Shapefile in it" : "the file")
        + " elsewhere. If its datum is an old one that GDAL cannot shift, the result is up to 1 km off, which only an installed GDAL lets Skycell notice. Convert it with: "
        + "ogr2ogr -f GeoJSON -t_srs EPSG:4326 converted.geojson "
        + asGdalOpensIt(sources.get(0))
        + (layered ? " LAYER" : "")
        + (zones
            ? " -nlt MULTIPOLYGON -segmentize "
                + Ogr.LONGEST_EDGE
                + " --config OGR_ARC_STEPSIZE 0.05"
            : "");
  }

  /** Without GDAL, only a Shapefile's datum can be seen, since its {@code .prj} is text. */
  private static Optional<String> unknownDatum(Sources.Source source) throws IOException {
    if (source.prj().isEmpty()) {
      return Optional.empty();
    }
    String prj = Files.readString(source.prj().get(), StandardCharsets.ISO_8859_1);
    return DATUM
        .matcher(prj)
        .results()
        .filter(datum -> !UnknownShift.isModern(Double.parseDouble(datum.group(2))))
        .map(datum -> datum.group(1))
        .filter(datum -> UnknownShift.isUnnamed(datum) && !prj.contains("TOWGS84"))
        .findFirst();
  }

  private static String unknown(String datum) {
    return "the datum " + Text.quote(datum) + " is unknown";
  }

  /**
   * Says that a layer's datum was not shifted, and what to do.
   *
   * @param alone whether it is the file's only layer, so that a copy of it loses no other
   */
  String unshifted(LayerSummary layer, Sources.Source source, boolean alone) {
    String doubt =
        UnknownShift.doubt(
            UnknownShift.isUnnamed(layer.datum())
                ? unknown(layer.datum())
                : "the shift from the datum "
                    + Text.quote(layer.datum())
                    + " to WGS 84 is unknown here");
    if (layer.hasEpsgCode()) {
      return doubt;
    }
    return doubt
        + ". If you know its EPSG code, "
        + (alone
            ? "label it with: ogr2ogr -a_srs EPSG:CODE labelled.gpkg "
                + asGdalOpensIt(source)
                + (layer.isPoints() ? "" : " -nlt GEOMETRY")
            : "assign that to the layer "
                + Text.quote(source.name().orElse(layer.name()))
                + " in your GIS");
  }

  private String asGdalOpensIt(Sources.Source source) {
    if (format != GisFormat.ZIPPED_SHAPEFILE) {
      return Text.shellWord(file.toString());
    }
    // GDAL finds where a zip's own name ends by its extension, or else by braces.
    String zip = file.toString().endsWith(".zip") ? file.toString() : "{" + file + "}";
    return Text.shellWord(Text.printable("/vsizip/" + zip + "/" + source.original()));
  }
}
