package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.text.Place;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A point or a polygon of a map file, as a row: its position, its attributes, and then its height
 * and its altitude.
 *
 * @param place where it is in the file
 * @param x its longitude or x
 * @param y its latitude or y
 * @param height what the file gives as its height above the ground, or NaN
 * @param altitude any other third number, or NaN
 * @param outline the polygon, if it is one
 */
record MapFeature(
    Place place, double x, double y, double height, double altitude, @Nullable Geometry outline) {
  static final String HEIGHT = "geometry height";
  static final String ALTITUDE = "geometry z";

  static MapFeature point(Place place, double x, double y, double altitude) {
    return new MapFeature(place, x, y, Double.NaN, altitude, null);
  }

  static MapFeature polygon(Place place, Geometry outline) {
    Coordinate centre = outline.getEnvelopeInternal().centre();
    return new MapFeature(place, centre.x, centre.y, Double.NaN, Double.NaN, outline);
  }

  /** Returns the header of features with these attributes. */
  static Row header(Place file, boolean inMetres, Collection<String> attributes) {
    List<String> names =
        new ArrayList<>(
            inMetres
                ? List.of("geometry x", "geometry y")
                : List.of("geometry lon", "geometry lat"));
    names.addAll(attributes);
    names.add(HEIGHT);
    names.add(ALTITUDE);
    return new Row(file, names);
  }

  /** Returns its row, with attributes that are all text. */
  Row row(List<String> attributes) {
    return row(attributes, new BitSet());
  }

  /** Returns its row. {@code numbers} are the attributes that the file stores as numbers. */
  Row row(List<String> attributes, BitSet numbers) {
    List<String> cells = new ArrayList<>(attributes.size() + 4);
    cells.add(Double.toString(x));
    cells.add(Double.toString(y));
    cells.addAll(attributes);
    cells.add(Double.isNaN(height) ? "" : Double.toString(height));
    cells.add(Double.isNaN(altitude) ? "" : Double.toString(altitude));
    BitSet exact = new BitSet();
    exact.set(0, 2);
    exact.set(cells.size() - 2, cells.size());
    for (int i = numbers.nextSetBit(0); i >= 0; i = numbers.nextSetBit(i + 1)) {
      exact.set(i + 2);
    }
    return new Row(place, cells, exact, Map.of(), false, outline);
  }
}
