package dev.skycell.formats.internal.geojson;

import dev.skycell.formats.internal.json.Json;
import dev.skycell.formats.internal.text.Text;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** The {@code crs} member of a GeoJSON file from before RFC 7946, as a way to WGS 84. */
final class Crs {
  private static final Pattern EPSG = Pattern.compile("(?i).*EPSG(?:[:/][\\d.]*)?[:/](\\d{4,6})");

  private Crs() {}

  /** Returns the conversion from a file's (x, y) to (longitude, latitude). */
  static UnaryOperator<double[]> toWgs84(Json crs) {
    String name =
        crs.findNotNull("properties")
            .flatMap(
                properties ->
                    properties
                        .find("name")
                        .map(Json::label)
                        .or(() -> properties.find("code").map(code -> "EPSG:" + code.label())))
            .orElse("");
    Matcher epsg = EPSG.matcher(name);
    if (name.matches("(?i).*CRS:?84") || (epsg.matches() && epsg.group(1).equals("4326"))) {
      return UnaryOperator.identity();
    }
    String refusal =
        "the crs "
            + Text.quote(name)
            + " is not a known EPSG code; export the file in WGS 84 (EPSG:4326)";
    if (!epsg.matches()) {
      throw crs.fault(refusal);
    }
    try {
      return transform("EPSG:" + epsg.group(1));
    } catch (Proj4jException | IllegalStateException e) {
      throw crs.fault(refusal);
    }
  }

  private static UnaryOperator<double[]> transform(String code) {
    CRSFactory factory = new CRSFactory();
    CoordinateReferenceSystem wgs84 =
        factory.createFromParameters("WGS84", "+proj=longlat +datum=WGS84 +no_defs");
    CoordinateTransform transform =
        new CoordinateTransformFactory().createTransform(factory.createFromName(code), wgs84);
    return xy -> {
      try {
        ProjCoordinate result =
            transform.transform(new ProjCoordinate(xy[0], xy[1]), new ProjCoordinate());
        return new double[] {result.x, result.y};
      } catch (Proj4jException | IllegalStateException e) {
        throw new IllegalArgumentException(
            "the point is outside the crs " + code + "; check the crs", e);
      }
    };
  }
}
