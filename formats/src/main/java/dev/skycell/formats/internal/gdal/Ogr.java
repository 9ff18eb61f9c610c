package dev.skycell.formats.internal.gdal;

import dev.skycell.formats.internal.text.InputFiles;
import dev.skycell.formats.internal.text.Scratch;
import dev.skycell.formats.internal.text.Text;
import dev.skycell.formats.internal.text.TextFile;
import dev.skycell.formats.site.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;

/** Converts a Shapefile, zipped or not, or a GeoPackage to GeoJSON with GDAL's {@code ogr2ogr}. */
public final class Ogr {
  /** A line of {@code ogrinfo}'s list: the layer's number, its name and perhaps its geometry. */
  private static final Pattern LISTED =
      Pattern.compile(
          "\\d+: (.*?)(?: \\(((?:3D |Measured |Multi |Compound |Circular |Curve )*"
              + "(?:Point|Polygon|Line String|String|Curve|Surface|Geometry Collection|None))\\))?");

  /** The layers that are wanted from a file. */
  public enum Shape {
    POINTS("points", "Point"),
    POLYGONS("polygons", "Polygon|Surface"),
    POINTS_OR_POLYGONS("points or polygons", "Point|Polygon|Surface");

    private final String label;
    private final String types;

    Shape(String label, String types) {
      this.label = label;
      this.types = types;
    }

    private boolean fits(String type) {
      return type.isEmpty() || type.matches(".*(Collection|" + types + ")");
    }
  }

  /**
   * A converted layer.
   *
   * @param name its name in the file
   * @param geoJson its features, under the original file's name
   */
  public record Layer(String name, TextFile geoJson) {}

  private final Path file;
  private final GisFormat format;
  private final Gdal gdal;

  Ogr(Path file, GisFormat format, Gdal gdal) {
    this.file = file;
    this.format = format;
    this.gdal = gdal;
  }

  /** Returns a converter, if the file's contents are those of a Shapefile or a GeoPackage. */
  public static Optional<Ogr> of(Path file) {
    return GisFormat.of(file).map(format -> new Ogr(file, format, Gdal.installed()));
  }

  /**
   * Converts every layer that can hold a shape, of which there is at least one. The result is in
   * WGS 84, except that a layer with no coordinate system keeps its numbers and has no {@code crs}.
   * A position keeps its Z, as its third number.
   */
  public List<Layer> layers(Shape shape, Consumer<String> notes) {
    require("ogr2ogr");
    require("ogrinfo");
    try {
      Path folder = Scratch.folder();
      try {
        List<Layer> layers = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (Sources.Source source : new Sources(file, folder, notes).stage(format)) {
          for (String line :
              run(folder, "ogrinfo", List.of("-ro", "-q", source.path().toString()))) {
            Matcher listed = LISTED.matcher(line);
            if (listed.matches()) {
              String name = source.name().orElse(listed.group(1));
              String type = Objects.requireNonNullElse(listed.group(2), "");
              if (shape.fits(type)) {
                layers.add(new Layer(name, convert(folder, source, listed.group(1))));
              } else if (!type.equals("None")) {
                others.add(Text.quote(name) + " (" + type + ")");
              }
            }
          }
        }
        String rest = String.join(", ", others);
        if (layers.isEmpty()) {
          throw fault(
              "it has no layer of "
                  + shape.label
                  + (rest.isEmpty() ? "" : ", only " + rest)
                  + "; export "
                  + shape.label
                  + " from your GIS");
        }
        if (!rest.isEmpty()) {
          notes.accept(file + ": layers without " + shape.label + " are not used: " + rest);
        }
        return layers;
      } finally {
        FileUtils.deleteQuietly(folder.toFile());
      }
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  private TextFile convert(Path folder, Sources.Source source, String layer) throws IOException {
    Path converted = folder.resolve("converted.geojson");
    // The layer is named inside a query, where a name that starts with '-' is not an option.
    String query = "SELECT * FROM \"" + layer.replace("\"", "\"\"") + "\"";
    List<String> command = new ArrayList<>(List.of("-f", "GeoJSON", "-sql", query));
    command.addAll(List.of("-nlt", "CONVERT_TO_LINEAR"));
    if (source.hasCrs() && !isUndefined(folder, source, query)) {
      // A projected edge bends in degrees, so it gets corners; no edge in degrees is this long.
      command.addAll(List.of("-t_srs", "EPSG:4326", "-segmentize", "410"));
    }
    command.addAll(List.of(converted.toString(), source.path().toString()));
    run(folder, "ogr2ogr", command);
    if (Files.size(converted) > InputFiles.MAX_BYTES) {
      throw InputFiles.tooLarge(file);
    }
    Path kept = Scratch.file(".geojson");
    Files.move(converted, kept, StandardCopyOption.REPLACE_EXISTING);
    return TextFile.converted(file, kept);
  }

  /** A GeoPackage's layer always has a coordinate system, but it may be a placeholder. */
  private boolean isUndefined(Path folder, Sources.Source source, String query) throws IOException {
    return format == GisFormat.GEOPACKAGE
        && run(folder, "ogrinfo", List.of("-ro", "-so", "-sql", query, source.path().toString()))
            .stream()
            .anyMatch(line -> line.matches("(?i)\\w+\\[\"Undefined .*|\\(unknown\\)"));
  }

  private void require(String program) {
    if (!gdal.has(program)) {
      throw fault(
          "reading it needs GDAL, whose "
              + program
              + " is not on the PATH; install GDAL, or convert the file elsewhere with: "
              + "ogr2ogr -f GeoJSON -t_srs EPSG:4326 converted.geojson "
              + (format == GisFormat.ZIPPED_SHAPEFILE ? "/vsizip/" : "")
              + file);
    }
  }

  private List<String> run(Path folder, String program, List<String> arguments) throws IOException {
    return gdal.run(
        program,
        arguments,
        folder,
        this::fault,
        "download it again, or export it as GeoJSON in WGS 84");
  }

  private InputException fault(String problem) {
    return new InputException(file.toString(), "this is " + format.label() + ", and " + problem);
  }
}
