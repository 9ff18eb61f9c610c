package dev.skycell.sites.internal.rasters;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.gis.crs.Crs;
import dev.skycell.sites.internal.gis.gdal.RasterDriver;
import dev.skycell.sites.internal.lists.Entry;
import dev.skycell.sites.internal.lists.people.Headcount;
import dev.skycell.sites.internal.lists.people.Scatter;
import dev.skycell.sites.internal.lists.people.Window;
import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.ZippedEntry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** A raster of the people in each cell, of which only the window round the area is read. */
public final class PopulationRaster {
  /** A square of 100 km in cells of 30 m. */
  private static final long MOST_CELLS = 12_000_000;

  /** A raster this small is read whole, so that the people outside the area can be counted. */
  private static final long FEW_CELLS = 100_000;

  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final Raster raster;
  private final Grid grid;
  private final PopulationValues values;
  private final PopulationSystem system;

  /** Returns whether a file is a raster, or a zip of one, and so not a list. */
  public static boolean isOne(InputFile input) {
    RasterFile file = new RasterFile(input);
    try {
      String start = file.start();
      if (ZippedEntry.isZip(start)) {
        List<String> names = ZippedEntry.names(file.stored(), "");
        return names.stream().anyMatch(name -> name.matches("(?i).*\\.(tiff?|asc|hgt|bil|img)"))
            && names.stream().noneMatch(name -> name.matches("(?i).*\\.(shp|kml|rels)"));
      }
      return RasterFormats.isTiff(start)
          || VirtualRaster.isOne(start)
          || (AsciiGrid.isHeader(start) && start.matches("(?is).*ncols\\s+\\d.*"))
          || file.extension().equalsIgnoreCase("hgt")
          || RasterDriver.of(file.extension())
              .filter(driver -> driver != RasterDriver.GEOPACKAGE && driver != RasterDriver.XYZ)
              .isPresent();
    } catch (IOException e) {
      // Reading it as a list says what is wrong.
      return false;
    }
  }

  /** Opens a raster. {@code given} is the system of one that names none that is known. */
  public PopulationRaster(InputFile input, Optional<Crs> given) {
    List<Raster> rasters = RasterFormats.open(input);
    if (rasters.size() > 1) {
      throw input.fault(
          "this zip holds "
              + Text.count(rasters.size(), "raster")
              + ", which may count the same people; unzip it, and give one");
    }
    raster = rasters.get(0);
    grid = raster.grid();
    values = new PopulationValues(raster);
    try {
      system = PopulationSystem.of(raster, given);
    } catch (IOException e) {
      throw raster.unreadable(e);
    }
  }

  /** Returns whether it is placed by the coordinate system that was given. */
  public boolean usesCrs() {
    return system.isGiven();
  }

  /** Returns the people in an area, or in the whole raster, as points with whole counts. */
  public List<Entry> people(Optional<Window> area, Consumer<Notice> notices) {
    Raster.Window whole = new Raster.Window(0, 0, grid.columns(), grid.rows());
    List<Raster.Window> windows =
        area.isEmpty() || grid.cells() <= FEW_CELLS ? List.of(whole) : windows(area.get());
    long cells = windows.stream().mapToLong(each -> (long) each.columns() * each.rows()).sum();
    if (cells > MOST_CELLS) {
      throw raster.fault(
          Text.count(cells, "cell") + " are more than one site can have; " + Window.advice(area));
    }
    Headcount headcount = new Headcount(raster.file(), area, "cell");
    for (Raster.Window window : windows) {
      float[][] people = read(window);
      try {
        add(window, people, headcount);
      } catch (InputException e) {
        // Heights or densities soon pass the limit on users, and then they are the thing to name.
        throw values
            .doubt()
            .map(doubt -> raster.fault(doubt + ", or if this is one, " + Window.advice(area)))
            .orElse(e);
      }
    }
    notices.accept(
        Notice.note(
            "users from " + raster.describe() + ": the people in each cell, in " + system.name()));
    system.crs().flatMap(crs -> crs.warning(raster.file())).ifPresent(notices);
    values.tell(notices);
    return headcount.entries(windows.equals(List.of(whole)), notices);
  }

  private List<Raster.Window> windows(Window area) {
    List<Raster.Window> windows = new ArrayList<>();
    for (Envelope box : system.boxes(area, grid)) {
      Envelope common = box.intersection(grid.widened(0.5));
      if (!common.isNull()) {
        int left = Math.max(0, (int) Math.floor(grid.columnAt(common.getMinX())));
        int right = Math.min(grid.columns() - 1, (int) Math.ceil(grid.columnAt(common.getMaxX())));
        int south = Math.max(0, (int) Math.floor(grid.rowAt(common.getMinY())));
        int north = Math.min(grid.rows() - 1, (int) Math.ceil(grid.rowAt(common.getMaxY())));
        windows.add(
            new Raster.Window(left, grid.rows() - 1 - north, right - left + 1, north - south + 1));
      }
    }
    return windows;
  }

  /** Returns the people in each of a window's cells, by rows from the north. */
  private float[][] read(Raster.Window window) {
    float[][] stored = new float[window.rows()][window.columns()];
    for (float[] row : stored) {
      Arrays.fill(row, Float.NaN);
    }
    raster.read(
        window,
        (column, row, value) -> stored[row - window.top()][column - window.left()] = (float) value);
    for (int i = 0; i < stored.length; i++) {
      int row = window.top() + i;
      Polygon middle = outline(window.left() + window.columns() / 2, row);
      stored[i] = values.people(stored[i], Scatter.squareMetres(middle, onAMap()) / 1e6);
    }
    return stored;
  }

  private void add(Raster.Window window, float[][] people, Headcount headcount) {
    for (int i = 0; i < window.rows(); i++) {
      for (int j = 0; j < window.columns(); j++) {
        if (people[i][j] > 0) {
          int row = window.top() + i;
          int column = window.left() + j;
          headcount.add(
              Entry.ofPeople(cell(column, row), onAMap(), outline(column, row), people[i][j]));
        }
      }
    }
  }

  private boolean onAMap() {
    return system.kind() != PopulationSystem.Kind.OWN_METRES;
  }

  private Place cell(int column, int row) {
    return () -> raster.describe() + ", column " + (column + 1) + ", row " + (row + 1);
  }

  private Polygon outline(int column, int row) {
    int fromSouth = grid.rows() - 1 - row;
    Coordinate[] ring = new Coordinate[5];
    for (int corner = 0; corner < 4; corner++) {
      double[] own = {
        grid.x(column + (corner == 1 || corner == 2 ? 0.5 : -0.5)),
        grid.y(fromSouth + (corner < 2 ? -0.5 : 0.5))
      };
      double[] site = cell(column, row).check(() -> system.toSite().apply(own));
      ring[corner] = new Coordinate(site[0], site[1]);
    }
    ring[4] = ring[0].copy();
    return FACTORY.createPolygon(ring);
  }
}
