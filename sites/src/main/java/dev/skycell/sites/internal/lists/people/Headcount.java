package dev.skycell.sites.internal.lists.people;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.lists.Entry;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.InteriorPointArea;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Turns a file's counts into whole people at points. Polygons and cells are cut to the area. Points
 * are not, since a drone can serve people beyond where it may hover, unless they are too many.
 */
public final class Headcount {
  /** Most of these may round to nobody, but each takes memory until then. */
  private static final int MOST_PIECES = 4 * Require.MAX_ROWS;

  /** No one site is wider than this. */
  public static final double SITE_METRES = 100_000;

  /** A point, or what is left of a polygon in the area, with its people. */
  private record Piece(Entry entry, @Nullable Geometry outline, double people) {
    Coordinate position() {
      return outline == null
          ? new Coordinate(entry.east(), entry.north())
          : outline.getEnvelopeInternal().centre();
    }
  }

  private final Place file;
  private final Optional<Window> window;
  private final String noun;
  private final List<Piece> pieces = new ArrayList<>();
  private final Envelope extent = new Envelope();
  private double people;

  /** About how many of the pieces will have somebody once their people are rounded. */
  private double peopled;

  private double outside;
  private boolean cutsPoints;
  private long straddling;
  private long withheld;
  private @Nullable Place firstWithheld;

  /**
   * Starts with nobody.
   *
   * @param noun what the file calls an outline: a polygon or a cell
   */
  public Headcount(Place file, Optional<Window> window, String noun) {
    this.file = file;
    this.window = window;
    this.noun = noun;
  }

  public void add(Entry entry) {
    if (entry.outline().isPresent()) {
      addOutline(entry, entry.outline().get());
    } else {
      addPoint(entry);
    }
    if (isTooMany() && window.isPresent() && !cutsPoints) {
      cutsPoints = true;
      List<Piece> points = pieces.stream().filter(piece -> piece.outline() == null).toList();
      pieces.removeIf(piece -> piece.outline() == null);
      people = pieces.stream().mapToDouble(Piece::people).sum();
      peopled = pieces.stream().mapToDouble(piece -> Math.min(1, piece.people())).sum();
      points.forEach(point -> addPoint(point.entry()));
    }
    if (isTooMany()) {
      throw tooMuch(entry.place(), overLimit(Math.round(people)));
    }
  }

  /** Says which limit a list with this many people has passed: that on them, or else on places. */
  public static String overLimit(long people) {
    return "this makes more than the limit of "
        + (people > Scenario.MAX_USERS
            ? Text.count(Scenario.MAX_USERS, "user")
            : Text.count(Require.MAX_ROWS, "place"));
  }

  private boolean isTooMany() {
    return Math.rint(people) > Scenario.MAX_USERS
        || Math.rint(peopled) > Require.MAX_ROWS
        || pieces.size() > MOST_PIECES;
  }

  private InputException tooMuch(Place place, String problem) {
    return place.fault(problem + "; " + Window.advice(window));
  }

  private Optional<Envelope> box(Entry entry, double east) {
    return window.map(area -> entry.inDegrees() ? area.near(east) : area.inMetres());
  }

  private void addPoint(Entry entry) {
    extent.expandToInclude(entry.east(), entry.north());
    if (cutsPoints
        && !box(entry, entry.east()).orElseThrow().contains(entry.east(), entry.north())) {
      outside += entry.people();
    } else {
      keep(new Piece(entry, null, entry.people()));
    }
  }

  private void keep(Piece piece) {
    pieces.add(piece);
    people += piece.people();
    peopled += Math.min(1, piece.people());
  }

  private void addOutline(Entry entry, Geometry written) {
    Geometry outline = entry.inDegrees() ? unwrapped(written) : written;
    Envelope bounds = outline.getEnvelopeInternal();
    extent.expandToInclude(bounds);
    Envelope box = box(entry, bounds.centre().x).orElse(bounds);
    if (!box.intersects(bounds)) {
      outside += Math.max(0, entry.people());
    } else if (entry.people() < 0) {
      firstWithheld = withheld++ == 0 ? entry.place() : firstWithheld;
    } else if (entry.people() > 0) {
      Geometry whole = outline.isValid() ? outline : GeometryFixer.fix(outline);
      if (whole.getArea() == 0) {
        throw entry.fault("this polygon has people and no area; redraw it, or make it a point");
      }
      Geometry part = box.covers(bounds) ? whole : within(whole, box);
      // The last digits of a side that lies along the area's edge must not take anyone away.
      double share = Math.rint(1e9 * part.getArea() / whole.getArea()) / 1e9;
      outside += entry.people() * (1 - share);
      straddling += share > 0 && share < 1 ? 1 : 0;
      if (share > 0) {
        keep(new Piece(entry, part, entry.people() * share));
      }
    }
  }

  /** An outline that seems to span most of the Earth crosses the antimeridian. */
  private static Geometry unwrapped(Geometry outline) {
    if (outline.getEnvelopeInternal().getWidth() <= 180) {
      return outline;
    }
    Geometry copy = outline.copy();
    copy.apply((CoordinateFilter) corner -> corner.x += corner.x < 0 ? 360 : 0);
    copy.geometryChanged();
    return copy;
  }

  private static Geometry within(Geometry outline, Envelope box) {
    Geometry common =
        OverlayNGRobust.overlay(
            outline, outline.getFactory().toGeometry(box), OverlayNG.INTERSECTION);
    return outline.getFactory().buildGeometry(PolygonExtracter.getPolygons(common));
  }

  /**
   * Returns the people as points with whole counts, and says how they were placed.
   *
   * @param sawAll whether everyone in the file was added, those outside the area too
   */
  public List<Entry> entries(boolean sawAll, Consumer<Notice> notices) {
    List<Piece> outlines = pieces.stream().filter(piece -> piece.outline() != null).toList();
    requireOneSite(outlines);
    int[] heads =
        Rounding.wholePeople(
            pieces.stream().mapToDouble(Piece::people).toArray(),
            pieces.stream().map(Piece::position).toList());
    List<Entry> entries = new ArrayList<>();
    long users = 0;
    for (int i = 0; i < heads.length; i++) {
      place(pieces.get(i), heads[i], entries);
      users += heads[i];
    }
    if (entries.size() > Require.MAX_ROWS) {
      throw tooMuch(file, overLimit(users));
    }
    if (entries.isEmpty() && !(extent.isNull() && sawAll)) {
      throw file.fault(
          window.isPresent()
              ? "it counts nobody inside the area"
                  + (sawAll ? ", and its people are within " + Window.describe(extent) : "")
                  + "; check that "
                  + Setting.AREA.mention()
                  + " is WEST,EAST,SOUTH,NORTH, in the file's units"
              : "it counts nobody; check that it is the right file, with the right column of counts");
    }
    if (!outlines.isEmpty()) {
      notices.accept(file.note(placement(outlines.size(), users, entries.size())));
    }
    remark(users, sawAll, notices);
    overlap(outlines).ifPresent(notices);
    return entries;
  }

  /** Looks for a polygon whose middle is inside another, as a ward is inside its town. */
  private Optional<Notice> overlap(List<Piece> outlines) {
    if (!noun.equals("polygon")) {
      return Optional.empty();
    }
    STRtree index = new STRtree();
    for (int i = 0; i < outlines.size(); i++) {
      index.insert(Objects.requireNonNull(outlines.get(i).outline()).getEnvelopeInternal(), i);
    }
    for (int i = 0; i < outlines.size(); i++) {
      Coordinate middle = InteriorPointArea.getInteriorPoint(outlines.get(i).outline());
      for (Object near : index.query(new Envelope(middle))) {
        Piece other = outlines.get((Integer) near);
        if ((Integer) near != i
            && SimplePointInAreaLocator.locate(middle, other.outline()) == Location.INTERIOR) {
          return Optional.of(
              outlines
                  .get(i)
                  .entry()
                  .warning(
                      "this polygon overlaps the one at "
                          + other.entry().describe()
                          + ", and the people of both are added up; if they are the same people, keep only one level of areas"));
        }
      }
    }
    return Optional.empty();
  }

  private void requireOneSite(List<Piece> outlines) {
    Envelope bounds = new Envelope();
    for (Piece piece : outlines) {
      Envelope own =
          new Envelope(Optional.ofNullable(piece.outline()).orElseThrow().getEnvelopeInternal());
      if (piece.entry().inDegrees() && !bounds.isNull()) {
        own.translate(360 * Math.rint((bounds.getMinX() - own.getMinX()) / 360), 0);
      }
      bounds.expandToInclude(own);
    }
    if (!outlines.isEmpty()) {
      Coordinate size = Scatter.sizeInMetres(bounds, outlines.get(0).entry().inDegrees());
      if (Math.hypot(size.x, size.y) > SITE_METRES) {
        throw tooMuch(
            file,
            "its people are spread over more than the limit of 100 km, within "
                + Window.describe(bounds));
      }
    }
  }

  private void place(Piece piece, int heads, List<Entry> entries) {
    Entry entry = piece.entry();
    Geometry outline = piece.outline();
    if (outline == null) {
      // A row without people keeps its number, from which others' ids are made, if there is room.
      if (heads > 0 || pieces.size() <= Require.MAX_ROWS) {
        entries.add(entry.part(entry.id(), entry.east(), entry.north(), heads));
      }
    } else if (heads > 0) {
      List<Coordinate> points = Scatter.points(outline, entry.inDegrees(), heads);
      for (int i = 0; i < points.size(); i++) {
        int group = heads / points.size() + (i < heads % points.size() ? 1 : 0);
        String id =
            points.size() == 1 || entry.id().isBlank() ? entry.id() : entry.id() + "/" + (i + 1);
        entries.add(entry.part(id, points.get(i).x, points.get(i).y, group));
      }
    }
  }

  private String placement(int outlines, long users, int points) {
    return "the people of "
        + Text.count(outlines, noun)
        + " are placed at the middle of each small one, and spread evenly inside any that is over "
        + Scatter.SPACING_METRES
        + " m or so across, which makes "
        + Text.count(users, "user")
        + " at "
        + Text.count(points, "point");
  }

  private void remark(long users, boolean sawAll, Consumer<Notice> notices) {

    long fractional = pieces.stream().filter(piece -> piece.people() % 1 != 0).count();
    boolean points = pieces.stream().anyMatch(piece -> piece.outline() == null);
    if (fractional > 0) {
      notices.accept(
          file.note(
              "the count is rounded to whole people in "
                  + Text.count(fractional, points ? "row" : noun)
                  + ", keeping the total, so "
                  + Text.decimals(people, 2)
                  + " makes "
                  + Text.count(users, "user")));
    }
    if (outside > 0 || !sawAll) {
      notices.accept(
          file.notice(
              cutsPoints,
              (cutsPoints ? "it holds more than the limit on users or places, so " : "")
                  + (sawAll
                      ? Text.count(Math.round(outside), "user")
                          + " outside the area "
                          + (Math.round(outside) == 1 ? "is" : "are")
                          + " left out"
                      : "only the area is read, and everyone outside it is left out")
                  + (straddling == 0
                      ? ""
                      : "; a " + noun + " across its edge gives the share that is inside")));
    }
    if (firstWithheld != null) {
      notices.accept(
          Notice.warning(
              "the count is negative in "
                  + Text.count(withheld, noun)
                  + ", first at "
                  + firstWithheld.describe()
                  + "; that usually marks one that is unknown or withheld, so nobody is placed there"));
    }
  }
}
