package dev.skycell.sites.internal.rasters;

import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What GDAL records of a raster in XML: in a TIFF's own tag, in an {@code .aux.xml} beside it, or
 * in a VRT. The last two share their elements.
 */
final class GdalMetadata {
  /** The elements of a dataset that are read, or that move nothing. */
  static final String DATASET_ELEMENTS = "SRS GeoTransform GCPList Metadata Description";

  /** Those of a band. */
  static final String BAND_ELEMENTS =
      "NoDataValue Scale Offset UnitType Description Metadata ColorInterp ColorTable CategoryNames"
          + " GDALRasterAttributeTable Histograms Minimum Maximum Mean StandardDeviation";

  private static final List<String> ROLES =
      List.of("scale", "offset", "unittype", "description", "colorinterp");

  /** Where GDAL's masks, and files that came from netCDF, keep the mark of a void. */
  private static final List<String> VOID_ITEMS =
      List.of("nodata_values", "_fillvalue", "missing_value");

  private static final String EXPORT = "export the raster from your GIS as a plain GeoTIFF";

  private GdalMetadata() {}

  /** Reads a TIFF's tags GDAL_METADATA and GDAL_NODATA, either of which may be empty. */
  static RasterBand ofTags(Place file, String metadata, String noData) {
    Map<String, String> roles = new TreeMap<>(Map.of("nodatavalue", noData));
    Map<String, String> items = new TreeMap<>();
    for (Xml item : metadata.isEmpty() ? List.<Xml>of() : Xml.parse(file, metadata).all("Item")) {
      String role = item.attribute("role").toLowerCase(Locale.ROOT);
      String name = item.attribute("name").toLowerCase(Locale.ROOT);
      // GDAL would open whatever OVERVIEW_FILE names, even an address.
      if (name.equals("overview_file") || !(role.isEmpty() || ROLES.contains(role))) {
        throw file.fault(
            "its metadata has the item "
                + Text.quote(item.attribute("name"))
                + ", which Skycell does not read, and which could move its values; "
                + EXPORT);
      }
      if (item.attribute("sample").matches("0?")) {
        (role.isEmpty() ? items : roles).put(role.isEmpty() ? name : role, item.text());
      }
    }
    return band(file, roles, items);
  }

  /** Reads an {@code .aux.xml}. */
  static RasterHeader ofSidecar(RasterFile raster, Place place, String text) {
    Xml root = Xml.parse(place, text);
    if (root.is("GeodataXform")) {
      return esriSystem(place, root);
    }
    if (!root.is("PAMDataset")) {
      throw place.fault(
          "it starts with " + Text.quote(root.name()) + ", not PAMDataset; " + EXPORT);
    }
    root.allowOnly(place, DATASET_ELEMENTS + " PAMRasterBand Subdataset Array", EXPORT);
    Optional<Xml> band =
        root.all("PAMRasterBand").stream()
            .filter(each -> each.attribute("band").matches("1?"))
            .findFirst();
    band.ifPresent(first -> first.allowOnly(place, BAND_ELEMENTS, EXPORT));
    RasterHeader header = ofDataset(raster, place, root, band);
    for (Xml metadata : root.all("Metadata")) {
      for (Xml transform : metadata.all("GeodataXform")) {
        header = header.over(esriSystem(place, transform));
      }
    }
    return header;
  }

  /** Reads the root of an {@code .aux.xml} or a VRT, and its first band. */
  static RasterHeader ofDataset(RasterFile raster, Place place, Xml root, Optional<Xml> band) {
    Optional<GeoTransform> transform =
        Optional.of(root.text("GeoTransform"))
            .filter(text -> !text.isEmpty())
            .map(text -> transform(place, text));
    if (transform.isEmpty() && root.find("GCPList").flatMap(list -> list.find("GCP")).isPresent()) {
      throw place.fault(
          "it places the raster by control points (GCPList); make a grid of it "
              + Advice.fromControlPoints(raster));
    }
    Map<String, String> values = new TreeMap<>();
    Map<String, String> items = new TreeMap<>();
    addItems(root, items);
    if (band.isPresent()) {
      addItems(band.get(), items);
      for (Xml child : band.get().children()) {
        values.putIfAbsent(child.name().toLowerCase(Locale.ROOT), child.text());
      }
    }
    return root.find("SRS")
        .map(system -> system(place, system))
        .orElse(RasterHeader.NONE)
        .withTransform(transform)
        .withBand(band(place, values, items));
  }

  private static void addItems(Xml owner, Map<String, String> items) {
    for (Xml metadata : owner.all("Metadata")) {
      for (Xml item : metadata.all("MDI")) {
        items.put(item.attribute("key").toLowerCase(Locale.ROOT), item.text());
      }
    }
  }

  private static RasterBand band(
      Place place, Map<String, String> values, Map<String, String> items) {
    String scale = values.getOrDefault("scale", "");
    String offset = values.getOrDefault("offset", "");
    Optional<RasterBand.Scaling> scaling =
        scale.isEmpty() && offset.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new RasterBand.Scaling(
                    scale.isEmpty() ? 1 : number(place, scale),
                    offset.isEmpty() ? 0 : number(place, offset)));
    OptionalDouble noData =
        Stream.concat(
                Stream.of(values.getOrDefault("nodatavalue", "")).filter(text -> !text.isEmpty()),
                VOID_ITEMS.stream()
                    .map(name -> items.getOrDefault(name, ""))
                    .filter(text -> text.matches("-?\\d+(\\.\\d*)?")))
            .mapToDouble(text -> number(place, text))
            .findFirst();
    if (values.containsKey("description")) {
      items.put("description", values.get("description"));
    }
    String unit = values.getOrDefault("unittype", "").replaceAll("(?i)^(unspecified|unknown)$", "");
    return new RasterBand(RasterBand.Type.OTHER, noData, scaling, unit, items);
  }

  private static GeoTransform transform(Place place, String text) {
    double[] six = Stream.of(text.split(",")).mapToDouble(word -> number(place, word)).toArray();
    if (six.length != 6) {
      throw place.fault("its GeoTransform does not have six numbers; export it again");
    }
    return new GeoTransform(six[0], six[1], six[2], six[3], six[4], six[5]);
  }

  private static RasterHeader system(Place place, Xml element) {
    Prj prj = new Prj(place, element.text());
    String mapping = element.attribute("dataAxisToSRSAxisMapping").replace(" ", "");
    boolean swapped =
        !mapping.isEmpty()
            && prj.eastingFirst().stream()
                .anyMatch(first -> !mapping.startsWith(first ? "1,2" : "2,1"));
    if (swapped || mapping.contains("-")) {
      throw place.fault(
          "its dataAxisToSRSAxisMapping, "
              + Text.quote(mapping)
              + ", swaps or reverses x and y; "
              + EXPORT);
    }
    return prj.header();
  }

  /** ArcGIS keeps a system here, and the links of a raster that was georeferenced in it. */
  private static RasterHeader esriSystem(Place place, Xml transform) {
    boolean moves =
        !numbersIn(transform, "SourceGCPs").equals(numbersIn(transform, "TargetGCPs"))
            || transform.children().stream()
                .filter(child -> !child.isAnyOf("SpatialReference SourceGCPs TargetGCPs"))
                .anyMatch(child -> !child.children().isEmpty());
    if (moves) {
      throw place.fault(
          "it moves the raster by a transformation from ArcGIS (GeodataXform); rectify the raster there, and export it as a GeoTIFF");
    }
    return transform
        .find("SpatialReference")
        .map(system -> new Prj(place, system.text("WKT")).header())
        .orElse(RasterHeader.NONE);
  }

  private static List<String> numbersIn(Xml transform, String list) {
    return transform.all(list).stream()
        .flatMap(each -> each.children().stream())
        .map(Xml::text)
        .toList();
  }

  /** Returns a number as GDAL writes it. One that is not finite is NaN. */
  static double number(Place file, String text) {
    if (text.strip().matches("(?i)[-+]?(nan|inf.*|1\\.#.*)|")) {
      return Double.NaN;
    }
    try {
      return Double.parseDouble(text.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw file.fault("its metadata has " + Text.quote(text) + " for a number; export it again");
    }
  }
}
