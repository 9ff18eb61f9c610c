package dev.skycell.sites.internal.lists.people;

import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.text.Text;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/**
 * The scenario's area, in the coordinates of its people: degrees on a map, and otherwise metres.
 *
 * @param west its least longitude or x
 * @param east its greatest
 * @param south its least latitude or y
 * @param north its greatest
 */
public record Window(double west, double east, double south, double north) {
  /** Says what to do about a file that holds more than one site. */
  public static String advice(Optional<Window> area) {
    return area.isPresent()
        ? "give a smaller " + Setting.AREA.mention()
        : "choose the site with " + Setting.AREA.mention("WEST,EAST,SOUTH,NORTH");
  }

  public Envelope inMetres() {
    return new Envelope(west, east, south, north);
  }

  /** Returns its box in degrees, on the same side of the antimeridian as a longitude. */
  public Envelope near(double longitude) {
    Envelope box = new Envelope(west, west - east > 180 ? east + 360 : east, south, north);
    box.translate(360 * Math.rint((longitude - box.centre().x) / 360), 0);
    return box;
  }

  /** Writes a box as the setting {@code area} takes it. */
  static String describe(Envelope box) {
    return String.join(
        ",",
        Text.decimals(box.getMinX(), 5),
        Text.decimals(box.getMaxX(), 5),
        Text.decimals(box.getMinY(), 5),
        Text.decimals(box.getMaxY(), 5));
  }
}
