package dev.skycell.formats.internal.table;

import dev.skycell.formats.internal.text.Place;
import dev.skycell.formats.site.LatLon;
import java.util.List;
import java.util.OptionalInt;

/**
 * A user or a station as a file gives it.
 *
 * @param place where it is in the file
 * @param id its name, or empty if it has none
 * @param inDegrees whether it is on a map
 * @param east its longitude or x
 * @param north its latitude or y
 * @param z its height above the ground
 * @param count how many users it stands for
 * @param willingness what each pays, or empty for the common prices
 * @param weight what multiplies a user's prices
 * @param bandwidthMhz a station's band
 * @param powerDbm a station's power
 * @param channels how many drones a station can feed, if it says
 */
public record Entry(
    Place place,
    String id,
    boolean inDegrees,
    double east,
    double north,
    double z,
    int count,
    List<Double> willingness,
    double weight,
    double bandwidthMhz,
    double powerDbm,
    OptionalInt channels) {

  Entry withId(String other) {
    return new Entry(
        place,
        other,
        inDegrees,
        east,
        north,
        z,
        count,
        willingness,
        weight,
        bandwidthMhz,
        powerDbm,
        channels);
  }

  /** Returns where it is, if it is in degrees. */
  public LatLon latLon() {
    return place.check(() -> new LatLon(north, east));
  }
}
