package dev.skycell.sites.internal.gis.gdal;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.InputFiles;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.locationtech.jts.geom.Envelope;

/** Converts a Shapefile, zipped or not, or a GeoPackage to GeoJSON with GDAL's {@code ogr2ogr}. */
public record Ogr(InputFile file, GisFormat format, Gdal gdal) {
  /** A projected edge bends in degrees, so it is cut to this length; none in degrees is as long. */
  static final String LONGEST_EDGE = "410";

  /** The layers that are wanted from a file. */
  public enum Shape {
    POINTS,
    /** Zones, which {@link Ogr#zones} reads. */
    POLYGONS,
    POINTS_OR_POLYGONS;

    private String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** A layer of mixed geometries may hold any shape. */
    private boolean fits(LayerSummary layer) {
      return layer.isPoints()
          ? this != POLYGONS
          : layer.isSurfaces() ? this != POINTS : !layer.isLines();
    }
  }

  /**
   * A converted layer.
   *
   * @param name its name in the file
   * @param geoJson its features, under the original file's name
   * @param datumDoubt why the feature with a number, from 0, may be far from where it seems
   */
  public record Layer(String name, TextFile geoJson, IntFunction<Optional<String>> datumDoubt) {}

  /** A GeoPackage's virtual tables could otherwise stand for any other file. */
  private static final List<String> NO_VIRTUAL_TABLES =
      List.of(
          "--config", "SPATIALITE_LOAD", "NO", "--config", "OGR_SQLITE_STATIC_VIRTUAL_OGR", "NO");

  /** A layer, and the staged file that has it. */
  private record Found(Sources.Source source, LayerSummary summary) {
    String name() {
      return source.name().orElse(summary.name());
    }

    /** Names the layer inside a query, where a name that starts with '-' is not an option. */
    List<String> input() {
      String quoted = summary.name().replace("\"", "\"\"");
      return List.of(source.path().toString(), "-sql", "SELECT * FROM \"" + quoted + "\"");
    }
  }

  /** Returns a converter, if the file's contents are those of a Shapefile or a GeoPackage. */
  public static Optional<Ogr> of(InputFile file) {
    return GisFormat.of(file).map(format -> new Ogr(file, format, Gdal.installed()));
  }

  /**
   * Converts every layer that can hold a shape, of which there is at least one. The result is in
   * WGS 84, except that a layer with no coordinate system keeps its numbers and has no {@code crs}.
   * A position keeps its Z, as its third number. A datum that GDAL could not shift gets a warning.
   */
  public List<Layer> layers(Shape shape, Consumer<Notice> notices) {
    return read(shape, found -> shape.fits(found.summary()), box -> true, notices);
  }

  /**
   * Converts the layers of zones: those of polygons, and those of points with a radius. A curve
   * becomes a polygon that holds it. The caller is left to report each {@link Layer#datumDoubt}.
   *
   * @param isRadius tells whether a column's name is that of a radius
   * @param near tells whether a box in degrees is near the site
   */
  public List<Layer> zones(
      Predicate<String> isRadius, Predicate<Envelope> near, Consumer<Notice> notices) {
    // A station's radius is its range.
    Predicate<Found> circles =
        found ->
            found.summary().isPoints()
                && found.summary().fields().stream().anyMatch(isRadius)
                && !found.name().matches("(?i)users|stations");
    return read(
        Shape.POLYGONS, circles.or(found -> Shape.POLYGONS.fits(found.summary())), near, notices);
  }

  private List<Layer> read(
      Shape shape, Predicate<Found> wanted, Predicate<Envelope> near, Consumer<Notice> notices) {
    boolean zones = shape == Shape.POLYGONS;
    try {
      Path folder = file.scratch().folder();
      try {
        List<Found> all = survey(folder, zones, notices);
        List<Found> used = all.stream().filter(wanted).toList();
        nameTheRest(shape, all.stream().filter(wanted.negate()).toList(), used.isEmpty(), notices);
        List<Layer> layers = new ArrayList<>();
        for (Found found : used) {
          layers.add(convert(folder, found, zones, all.size() == 1, near, notices));
        }
        return layers;
      } finally {
        FileUtils.deleteQuietly(folder.toFile());
      }
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  /** Returns the layers that have geometries. */
  private List<Found> survey(Path folder, boolean zones, Consumer<Notice> notices)
      throws IOException {
    List<Sources.Source> sources = new Sources(file, folder, notices).stage(format);
    for (String program : List.of("ogr2ogr", "ogrinfo")) {
      if (!gdal.has(program)) {
        throw fault(
            "reading it needs GDAL, whose "
                + program
                + " is not on the PATH; "
                + new OgrAdvice(file, format).elsewhere(sources, zones));
      }
    }
    List<Found> all = new ArrayList<>();
    for (Sources.Source source : sources) {
      List<String> printed = run(folder, "ogrinfo", LayerSummary.OPTIONS, source.path());
      LayerSummary.parse(printed, this::fault).stream()
          .filter(LayerSummary::hasGeometry)
          .forEach(layer -> all.add(new Found(source, layer)));
    }
    return all;
  }

  private void nameTheRest(
      Shape shape, List<Found> rest, boolean noneUsed, Consumer<Notice> notices) {
    String names =
        rest.stream()
            .map(found -> Text.quote(found.name()) + " (" + found.summary().geometry() + ")")
            .collect(Collectors.joining(", "));
    if (noneUsed) {
      throw fault(
          "it has no layer of "
              + shape.label()
              + (rest.isEmpty() ? "" : ", only " + names)
              + "; export "
              + shape.label()
              + " from your GIS");
    }
    String unused = "layers without " + shape.label() + " are not used: " + names;
    if (shape == Shape.POLYGONS && rest.stream().anyMatch(found -> found.summary().isLines())) {
      notices.accept(
          file.warning(unused + "; if lines are the borders of zones, turn them into polygons"));
    } else if (!rest.isEmpty()) {
      notices.accept(file.note(unused));
    }
  }

  private Layer convert(
      Path folder,
      Found found,
      boolean zones,
      boolean alone,
      Predicate<Envelope> near,
      Consumer<Notice> notices)
      throws IOException {
    LayerSummary layer = found.summary();
    Place place = Place.of(file + ", layer " + Text.quote(found.name()));
    if (zones && layer.crs().isEmpty() && format == GisFormat.GEOPACKAGE) {
      notices.accept(
          place.warning(
              "it does not say what its coordinates are in; unless they are WGS 84 or the site's own metres, assign its coordinate system in your GIS"));
    }
    List<String> input = zones ? withoutCurves(folder, found) : found.input();
    TextFile geoJson = geoJson(folder, input, layer, "EPSG:4326");
    BitSet unshifted =
        UnshiftedFeatures.possibleIn(layer)
            ? UnshiftedFeatures.find(
                layer, geoJson, geoJson(folder, input, layer, UnshiftedFeatures.NO_DATUM), near)
            : new BitSet();
    String doubt = new OgrAdvice(file, format).unshifted(layer, found.source(), alone);
    if (!zones && !unshifted.isEmpty()) {
      notices.accept(place.warning(doubt));
    }
    return new Layer(
        found.name(),
        geoJson,
        feature -> unshifted.get(feature) ? Optional.of(doubt) : Optional.empty());
  }

  /** Returns the arguments that name a layer of zones, which is redrawn if it has curves. */
  private List<String> withoutCurves(Path folder, Found found) throws IOException {
    Path table = folder.resolve("shapes.csv");
    Files.deleteIfExists(table);
    run(folder, "ogr2ogr", CurvedLayer.AS_TABLE, table, found.input());
    CurvedLayer layer = new CurvedLayer(table, found.summary().metresPerUnit());
    if (!layer.needsRedrawing()) {
      return found.input();
    }
    Path redrawn = folder.resolve("redrawn.geojson");
    layer.redraw(redrawn);
    String crs = found.summary().crs();
    Path wkt = Files.writeString(folder.resolve("crs.wkt"), crs);
    return crs.isEmpty()
        ? List.of(redrawn.toString(), "-a_srs", "None")
        : List.of(redrawn.toString(), "-s_srs", wkt.toString());
  }

  private TextFile geoJson(Path folder, List<String> input, LayerSummary layer, String target)
      throws IOException {
    Path converted = folder.resolve("converted.geojson");
    List<String> reprojection =
        layer.crs().isEmpty() ? List.of() : List.of("-t_srs", target, "-segmentize", LONGEST_EDGE);
    run(
        folder,
        "ogr2ogr",
        "-f",
        "GeoJSON",
        "-nlt",
        "CONVERT_TO_LINEAR",
        reprojection,
        converted,
        input);
    if (Files.size(converted) > InputFiles.MAX_BYTES) {
      throw InputFiles.tooLarge(file);
    }
    Path kept = file.scratch().file(".geojson");
    Files.move(converted, kept, StandardCopyOption.REPLACE_EXISTING);
    return TextFile.converted(file, kept);
  }

  /** Runs a program with arguments that are words, paths or lists of words. */
  private List<String> run(Path folder, String program, Object... parts) throws IOException {
    List<String> arguments =
        Stream.concat(
                Stream.of(file.confinedTo().isPresent() ? NO_VIRTUAL_TABLES : List.of()),
                Stream.of(parts))
            .flatMap(part -> part instanceof List<?> words ? words.stream() : Stream.of(part))
            .map(String::valueOf)
            .toList();
    return gdal.run(
        program,
        arguments,
        folder,
        this::fault,
        "download it again, or export it as GeoJSON in WGS 84");
  }

  private InputException fault(String problem) {
    return file.fault("this is " + format.label() + ", and " + problem);
  }
}
