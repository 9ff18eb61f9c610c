package dev.skycell.sites.internal.lists;

import dev.skycell.formats.site.LatLon;
import dev.skycell.scenario.Station;
import dev.skycell.sites.internal.text.Place;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.locationtech.jts.geom.Geometry;

/**
 * A user, a station or a base as a file gives it.
 *
 * @param place where it is in the file
 * @param id its name, or empty if it has none
 * @param inDegrees whether it is on a map
 * @param east its longitude or x
 * @param north its latitude or y
 * @param outline the polygon or the raster's cell that its people are in, in the same coordinates
 * @param z its height above the ground
 * @param people how many it stands for, which may have a fraction; below 0 if that is withheld
 * @param willingness what each pays, or empty for the common prices
 * @param weight what multiplies a user's prices
 * @param bandwidthMhz a station's band, if it says
 * @param powerDbm a station's power
 * @param channels how many drones a station can feed, if it says
 * @param capacityMbps the most that one of its channels carries, if it says
 */
public record Entry(
    Place place,
    String id,
    boolean inDegrees,
    double east,
    double north,
    Optional<Geometry> outline,
    double z,
    double people,
    List<Double> willingness,
    double weight,
    OptionalDouble bandwidthMhz,
    double powerDbm,
    OptionalInt channels,
    OptionalDouble capacityMbps)
    implements Place {

  /** Returns people of whom nothing is known but the outline that they are in. */
  public static Entry ofPeople(Place place, boolean inDegrees, Geometry outline, double people) {
    return new Entry(
        place,
        "",
        inDegrees,
        outline.getCoordinate().x,
        outline.getCoordinate().y,
        Optional.of(outline),
        0,
        people,
        List.of(),
        1,
        OptionalDouble.empty(),
        Station.DEFAULT_POWER_DBM,
        OptionalInt.empty(),
        OptionalDouble.empty());
  }

  /** Returns a point on the ground, of which nothing else is known. */
  public static Entry ofPoint(Place place, boolean inDegrees, double east, double north) {
    return new Entry(
        place,
        "",
        inDegrees,
        east,
        north,
        Optional.empty(),
        0,
        1,
        List.of(),
        1,
        OptionalDouble.empty(),
        Station.DEFAULT_POWER_DBM,
        OptionalInt.empty(),
        OptionalDouble.empty());
  }

  /** Returns some of its people, at one point and under a name of their own. */
  public Entry part(String name, double x, double y, double heads) {
    return new Entry(
        place,
        name,
        inDegrees,
        x,
        y,
        Optional.empty(),
        z,
        heads,
        willingness,
        weight,
        bandwidthMhz,
        powerDbm,
        channels,
        capacityMbps);
  }

  /** Returns how many users it stands for. */
  public int count() {
    return (int) Math.round(people);
  }

  /** Returns where it is, if it is in degrees. */
  public LatLon latLon() {
    return place.check(() -> new LatLon(north, east));
  }

  @Override
  public String describe() {
    return place.describe();
  }
}
