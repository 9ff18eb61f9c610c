package dev.skycell.sites.internal.scenario;

import dev.skycell.internal.settings.Setting;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.sites.internal.lists.Entry;
import dev.skycell.sites.internal.lists.people.Headcount;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Catches the classic mistakes in coordinates, by name. */
final class CoordinateChecks {
  static final double SITE_METRES = Headcount.SITE_METRES;

  private CoordinateChecks() {}

  /** Fails if users are too far apart to be one site, and blames the one who is furthest out. */
  static void requireOneSite(Frame frame, List<Entry> entries, List<Position> positions) {
    Position middle =
        new Position(median(positions, Position::x), median(positions, Position::y), 0);
    int stray = furthest(positions, middle);
    int opposite = furthest(positions, positions.get(stray));
    double spread = positions.get(stray).groundDistance(positions.get(opposite));
    if (spread > SITE_METRES) {
      for (int suspect : new int[] {stray, opposite}) {
        requireNotAtZero(entries.get(suspect));
        requireNotSwapped(
            frame,
            entries.get(suspect),
            positions.get(suspect == stray ? opposite : stray),
            "the other users");
      }
      throw entries
          .get(stray)
          .fault(
              "the users are spread over "
                  + kilometres(spread)
                  + ", more than the limit of 100 km, and this one is furthest out; "
                  + "check its coordinates and their units, or plan each site on its own");
    }
  }

  /** Fails if a table's x and y are so close together that they must be degrees. */
  static void requireMetres(Place list, List<Position> positions) {
    Position first = positions.get(0);
    double spread = first.groundDistance(positions.get(furthest(positions, first)));
    if (spread > 0 && spread < 0.5 && Math.abs(first.x()) <= 180 && Math.abs(first.y()) <= 180) {
      throw list.fault(
          "x and y are read as metres, but these are all within half a unit, like degrees; add "
              + Setting.COLUMN.mention("lon=X")
              + " "
              + Setting.COLUMN.mention("lat=Y"));
    }
  }

  static boolean isAtZero(Entry entry) {
    return entry.east() == 0 && entry.north() == 0;
  }

  static void requireNotAtZero(Entry entry) {
    if (isAtZero(entry)) {
      throw entry.fault(
          "this is a stray point at 0,0, far from the others, as a missing position often is; correct or remove it");
    }
  }

  /**
   * Fails if an entry that is far from {@code home} would be near it with its coordinates swapped.
   */
  static void requireNotSwapped(Frame frame, Entry entry, Position home, String whose) {
    if (entry.inDegrees() && Math.abs(entry.east()) <= 90) {
      Point swapped = frame.point(entry.north(), entry.east());
      if (Math.hypot(swapped.x() - home.x(), swapped.y() - home.y()) <= SITE_METRES) {
        throw entry.fault(
            "latitude and longitude look swapped, here or in "
                + whose
                + ": they are "
                + kilometres(frame.position(entry).groundDistance(home))
                + " apart, and would be neighbours the other way round");
      }
    }
  }

  static String kilometres(double metres) {
    return Text.decimals(metres / 1000, 1) + " km";
  }

  private static int furthest(List<Position> positions, Position from) {
    int furthest = 0;
    for (int i = 1; i < positions.size(); i++) {
      furthest =
          positions.get(i).groundDistance(from) > positions.get(furthest).groundDistance(from)
              ? i
              : furthest;
    }
    return furthest;
  }

  static <T> double median(List<T> points, ToDoubleFunction<T> axis) {
    return points.stream().mapToDouble(axis).sorted().toArray()[points.size() / 2];
  }
}
