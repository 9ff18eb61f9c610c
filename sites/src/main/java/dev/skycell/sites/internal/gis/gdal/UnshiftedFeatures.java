package dev.skycell.sites.internal.gis.gdal;

import dev.skycell.sites.internal.gis.crs.UnknownShift;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.json.JsonReader;
import dev.skycell.sites.internal.text.TextFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds the features whose datum GDAL did not shift. It says nothing when PROJ knows no shift for a
 * datum, or none for that place, so the layer is converted a second time with no shift at all. A
 * position that comes out the same both times was never shifted.
 */
final class UnshiftedFeatures {
  /** A system on no datum, to which PROJ can only leave latitude and longitude as they are. */
  static final String NO_DATUM = "+proj=longlat +R=6371000 +no_defs";

  /** About a millimetre. */
  private static final double SAME_DEGREES = 1e-8;

  private UnshiftedFeatures() {}

  /** Returns whether a layer could be far off if it were not shifted. */
  static boolean possibleIn(LayerSummary layer) {
    return !layer.crs().isEmpty()
        && (!layer.hasModernEllipsoid() || UnknownShift.isUnnamed(layer.datum()));
  }

  /**
   * Returns the features' numbers, given the layer in WGS 84 and in {@link #NO_DATUM}.
   *
   * @param near tells whether a box is near the site. A country's shift ends offshore, and that
   *     does not matter to a large zone whose edges near the site were shifted
   */
  static BitSet find(
      LayerSummary layer, TextFile inWgs84, TextFile inNoDatum, Predicate<Envelope> near) {
    List<double[]> shifted = coordinates(inWgs84);
    List<double[]> plain = coordinates(inNoDatum);
    boolean modern = layer.hasModernEllipsoid();
    BitSet unshifted = new BitSet();
    for (int feature = 0; feature < Math.min(shifted.size(), plain.size()); feature++) {
      double[] a = shifted.get(feature);
      double[] b = plain.get(feature);
      int[] same =
          IntStream.iterate(0, i -> i < Math.min(a.length, b.length), i -> i + 2)
              .filter(i -> Math.abs(a[i] - b[i]) + Math.abs(a[i + 1] - b[i + 1]) < SAME_DEGREES)
              .filter(i -> !modern || UnknownShift.mattersAt(a[i], a[i + 1]))
              .toArray();
      boolean wholly = same.length > 0 && 2 * same.length == a.length;
      unshifted.set(
          feature, wholly || IntStream.of(same).mapToObj(i -> edgesAt(a, i)).anyMatch(near));
    }
    return unshifted;
  }

  /** Returns a box round a position and those before and after it. */
  private static Envelope edgesAt(double[] coordinates, int position) {
    Envelope box = new Envelope();
    for (int i = Math.max(0, position - 2);
        i < Math.min(coordinates.length, position + 4);
        i += 2) {
      box.expandToInclude(coordinates[i], coordinates[i + 1]);
    }
    return box;
  }

  /** Returns each feature's longitudes and latitudes, in turn. */
  private static List<double[]> coordinates(TextFile geoJson) {
    List<double[]> features = new ArrayList<>();
    JsonReader.stream(
        geoJson,
        feature -> {
          DoubleStream.Builder numbers = DoubleStream.builder();
          feature.findNotNull("geometry").ifPresent(geometry -> collect(geometry, numbers));
          features.add(numbers.build().toArray());
        });
    return features;
  }

  private static void collect(Json json, DoubleStream.Builder numbers) {
    if (json.isObject()) {
      json.members().values().forEach(member -> collect(member, numbers));
    } else if (json.isArray() && !json.items().isEmpty() && json.items().get(0).isNumber()) {
      DoubleStream.of(json.position()).forEach(numbers);
    } else if (json.isArray()) {
      json.items().forEach(item -> collect(item, numbers));
    }
  }
}
