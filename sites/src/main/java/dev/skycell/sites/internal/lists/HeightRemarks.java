package dev.skycell.sites.internal.lists;

import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Gathers what is doubtful about a table's heights. A tower is an obstacle only if it has one, so a
 * height that is skipped is named.
 */
final class HeightRemarks {
  /** Few people or antennas are higher above the ground than this. */
  private static final double TALL_METRES = 300;

  private static final Pattern LIKE_A_HEIGHT =
      Pattern.compile(
          "(?!.*(sea|msl|asl|geoid|ground(?!level|m|ft|$))).*(height|hgt|höhe|hoehe|hauteur|altura|altezza|hoogte|agl(m|ft)?$).*");

  private static final Pattern LEADING_NUMBER = Pattern.compile("\\s*(\\d+)");

  private final Place file;
  private final Layout layout;
  private final Header header;
  private final EntryParser parser;

  /** The columns that are named like a height, but are not the one that is used. */
  private final int[] otherHeights;

  private int tallerColumn = -1;
  private long withTaller;
  private long rows;
  private long withHeight;
  private long withAltitude;
  private long withTwoHeights;
  private double highest;
  private double highestAltitude = Double.NEGATIVE_INFINITY;

  HeightRemarks(Place file, Layout layout, EntryParser parser) {
    this.file = file;
    this.layout = layout;
    this.parser = parser;
    header = layout.header();
    List<Row> sample = layout.sample();
    otherHeights =
        IntStream.range(0, header.role() == Role.USERS ? 0 : header.names().size())
            .filter(
                column ->
                    column != header.column(Field.Z)
                        && !header.name(column).equals(MapFeature.HEIGHT))
            .filter(column -> isLikeAHeight(header.normalised().get(column)))
            .filter(
                column -> sample.stream().anyMatch(row -> Numbers.startsAsOne(row.cell(column))))
            .toArray();
  }

  private boolean isLikeAHeight(String name) {
    return LIKE_A_HEIGHT.matcher(name).matches()
        || (header.role() == Role.BASES && Field.Z.match(name).isPresent());
  }

  void add(Row row, Coordinates.Spot spot, Entry entry) {
    rows++;
    highest = Math.max(highest, entry.z());
    withHeight += entry.z() != 0 || !row.cell(header.column(Field.Z)).isEmpty() ? 1 : 0;
    if (spot.altitude() != 0 && Double.isFinite(spot.altitude())) {
      withAltitude++;
      highestAltitude = Math.max(highestAltitude, spot.altitude());
    }
    withTwoHeights += Math.abs(parser.drawnHeight(row) - entry.z()) > 0.5 ? 1 : 0;
    for (int column : otherHeights) {
      Matcher number = LEADING_NUMBER.matcher(row.cell(column));
      if (number.lookingAt() && Double.parseDouble(number.group(1)) > entry.z() + 0.5) {
        tallerColumn = column;
        withTaller++;
        break;
      }
    }
  }

  void tell(Consumer<Notice> notices) {
    if (header.role() == Role.BASES) {
      ofBases(notices);
      return;
    }
    boolean towers = header.role() == Role.STATIONS;
    boolean lacking = towers && withHeight < rows && !header.isOmitted(Field.Z);
    if (header.has(Field.Z)) {
      column(header.name(header.column(Field.Z)), notices);
    } else if (withHeight > 0) {
      notices.accept(
          file.notice(
              highest > TALL_METRES,
              "an altitude that is relativeToGround is read as the height above the ground, up to "
                  + metres(highest)));
    } else if (lacking && otherHeights.length > 0) {
      notices.accept(
          file.warning(
              header.about(otherHeights[0])
                  + " is not used, so the towers have no height; if it is their height above the ground, add "
                  + flag(otherHeights[0])));
    }
    if (withTaller > 0 && header.has(Field.Z)) {
      notices.accept(
          file.warning(
              header.about(tallerColumn)
                  + " is greater than the height in "
                  + Text.count(withTaller, "row")
                  + ", so a mast may be taller than Skycell knows; if it is the mast's height above the ground, add "
                  + flag(tallerColumn)));
    }
    if (withAltitude > 0 && header.column(Field.Z) != parser.coordinates().altitudeColumn()) {
      notices.accept(skippedAltitudes(lacking));
    }
    if (withTwoHeights > 0 && header.has(Field.Z) && !header.isMapped(Field.Z)) {
      notices.accept(
          file.warning(
              header.about(header.column(Field.Z))
                  + " is read as the height, but the relativeToGround altitude differs in "
                  + Text.count(withTwoHeights, "row")
                  + "; to use that instead, add "
                  + header.role().flag(Field.Z, MapFeature.HEIGHT)));
    }
    if (lacking && withHeight > 0) {
      notices.accept(
          file.note(
              "the height is blank for "
                  + Text.decimals((double) (rows - withHeight), 0)
                  + " of "
                  + Text.count(rows, "tower")
                  + ", and is taken as 0 m"));
    }
  }

  /** A base on a roof would put its whole mission that much higher than was planned. */
  private void ofBases(Consumer<Notice> notices) {
    if ((withTaller > 0 || withHeight > 0) && !header.isOmitted(Field.Z)) {
      notices.accept(
          file.warning(
              (withTaller > 0 ? header.about(tallerColumn) : "the relativeToGround altitude")
                  + " is not used, since a base is on the ground; a drone that takes off from a roof flies that much higher than its plan"));
    }
  }

  private void column(String name, Consumer<Notice> notices) {
    String word = Field.normalise(name);
    // On a map, a GIS writes the height above the sea as Z.
    boolean doubtful =
        highest > TALL_METRES
            || (highest > 0 && word.startsWith("z") && parser.coordinates().onAMap());
    if (word.matches("(elev|alt).*|ele")) {
      notices.accept(
          Notice.warning(
              "z is the height above the ground, and "
                  + Text.quote(name)
                  + " is usually above sea level"));
    } else if (doubtful && !header.isMapped(Field.Z)) {
      notices.accept(
          file.warning(
              header.about(header.column(Field.Z))
                  + " is read as the height above the ground, up to "
                  + metres(highest)
                  + "; if it is above sea level or no height, "
                  + header.role().wayToOmit(Field.Z)));
    }
  }

  private String flag(int column) {
    return header.role().flag(Field.Z, header.name(column));
  }

  private Notice skippedAltitudes(boolean lacking) {
    String fact =
        layout.sheet().altitude().name()
            + " of "
            + Text.count(withAltitude, "point")
            + ", up to "
            + metres(highestAltitude)
            + ", is not used, since it is taken to be above the sea";
    return lacking && !header.has(Field.Z)
        ? file.notice(
            layout.sheet().altitude().mayBeHeight(),
            fact
                + ", so those towers have no height; if it is their height above the ground, add "
                + flag(parser.coordinates().altitudeColumn()))
        : file.note(fact);
  }

  private static String metres(double value) {
    return Text.decimals(value, 2) + " m";
  }
}
