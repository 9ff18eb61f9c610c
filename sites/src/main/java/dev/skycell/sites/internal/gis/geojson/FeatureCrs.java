package dev.skycell.sites.internal.gis.geojson;

import dev.skycell.sites.internal.gis.crs.Crs;
import dev.skycell.sites.internal.json.Json;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a file's {@code crs} where its features or their geometries carry it, as PostGIS's do. */
final class FeatureCrs {
  private @Nullable Json stated;
  private @Nullable Json silent;

  void note(Json feature, Json geometry) {
    Optional<Json> crs = geometry.findNotNull("crs").or(() -> feature.findNotNull("crs"));
    if (crs.isEmpty()) {
      silent = silent == null ? feature : silent;
    } else if (stated == null) {
      stated = crs.get();
    } else {
      requireSame(stated, crs.get());
    }
  }

  /** Returns the one system of the whole file, if it names any. */
  Optional<Json> of(Json root) {
    Optional<Json> whole = root.findNotNull("crs");
    Json inner = stated;
    if (inner == null) {
      return whole;
    }
    if (whole.isPresent() && !root.get("type").text().equals("Feature")) {
      requireSame(whole.get(), inner);
    } else if (silent != null && code(inner) != 4326) {
      throw silent.fault(
          "this feature has no crs, but others have one; export the file in WGS 84 (EPSG:4326)");
    }
    return Optional.of(inner);
  }

  private static void requireSame(Json first, Json other) {
    if (!Crs.name(first).equals(Crs.name(other)) && code(first) != code(other)) {
      throw other.fault(
          "this crs differs from the one at "
              + first.describe()
              + "; export the file in WGS 84 (EPSG:4326)");
    }
  }

  private static int code(Json crs) {
    return Crs.of(crs).code();
  }
}
