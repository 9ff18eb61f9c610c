package dev.skycell.formats.internal.missions;

import dev.skycell.sites.internal.text.OutputFile;
import java.util.List;
import java.util.Locale;

/** Writes the {@code QGC WPL 110} text that Mission Planner reads. MAVSDK refuses CRLF in it. */
final class WaypointList {
  private static final int ABOVE_SEA = 0;

  private WaypointList() {}

  static OutputFile.Contents of(Itinerary itinerary, List<Item> items) {
    List<Double> none = List.of(0.0, 0.0, 0.0, 0.0);
    Item home =
        new Item(Item.WAYPOINT, ABOVE_SEA, none, itinerary.home(), itinerary.homeAboveSea());
    return out -> {
      out.write("QGC WPL 110\n");
      out.write(row(0, home));
      for (int i = 0; i < items.size(); i++) {
        out.write(row(i + 1, items.get(i)));
      }
    };
  }

  /** The second field marks the current row, and the last says to go on to the next. */
  private static String row(int index, Item item) {
    StringBuilder row = new StringBuilder();
    row.append(index + "\t" + (index == 0 ? 1 : 0) + "\t" + item.frame() + "\t" + item.command());
    for (double param : item.params()) {
      row.append(String.format(Locale.ROOT, "\t%.2f", Double.isNaN(param) ? 0 : param));
    }
    Spot spot = item.spot();
    row.append(
        String.format(Locale.ROOT, "\t%.7f\t%.7f\t%.2f", spot.lat(), spot.lon(), item.height()));
    return row.append("\t1\n").toString();
  }
}
