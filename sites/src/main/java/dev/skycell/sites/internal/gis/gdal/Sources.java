package dev.skycell.sites.internal.gis.gdal;

import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.InputFiles;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.ZippedEntry;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Copies a file's parts to a folder under fixed names. GDAL can take part of a file's name for an
 * option, a driver or an address, so it is never given the user's own names.
 */
final class Sources {
  private static final int MAX_SHAPEFILES = 100;
  private static final List<String> PARTS = List.of("shp", "shx", "dbf", "prj", "cpg");

  /**
   * A file for GDAL to open.
   *
   * @param path the copy
   * @param name the name of its one layer, unless the file names its own
   * @param original the name of the file that was copied, which may be within a zip
   * @param prj the copy of a Shapefile's coordinate system, if it has one
   */
  record Source(Path path, Optional<String> name, String original, Optional<Path> prj) {}

  private interface Parts {
    @Nullable InputStream open(String extension) throws IOException;
  }

  private final InputFile file;
  private final Path folder;
  private final Consumer<Notice> notices;
  private long room = InputFiles.MAX_BYTES;

  Sources(InputFile file, Path folder, Consumer<Notice> notices) {
    this.file = file;
    this.folder = folder;
    this.notices = notices;
  }

  List<Source> stage(GisFormat format) throws IOException {
    return switch (format) {
      case GEOPACKAGE -> List.of(geoPackage());
      case SHAPEFILE -> List.of(shapefile(0, file.toString(), this::beside));
      case ZIPPED_SHAPEFILE -> unzip();
    };
  }

  /** While a GIS has a GeoPackage open, the edits that it has saved are in a log beside it. */
  private Source geoPackage() throws IOException {
    Path log = Path.of(file.path() + "-wal");
    if (Files.isRegularFile(log)) {
      copy(Files.newInputStream(log), "source.gpkg-wal");
    }
    Path copy = copy(file.open(), "source.gpkg");
    return new Source(copy, Optional.empty(), file.toString(), Optional.empty());
  }

  private @Nullable InputStream beside(String extension) throws IOException {
    String stem = FilenameUtils.removeExtension(file.path().toString()) + ".";
    for (String spelling : List.of(extension, extension.toUpperCase(Locale.ROOT))) {
      if (Files.isRegularFile(Path.of(stem + spelling))) {
        boolean given = extension.equals("shp") && !file.toString().matches("(?is).*\\.shx");
        return (given ? file : new InputFile(Path.of(stem + spelling), file.scratch())).open();
      }
    }
    return extension.equals("shp") ? file.open() : null;
  }

  private List<Source> unzip() throws IOException {
    try (ZipFile zip = ZippedEntry.archive(file.regular())) {
      List<String> names = ZippedEntry.names(zip, ".shp");
      if (names.size() > MAX_SHAPEFILES) {
        throw file.fault("it holds over 100 Shapefiles; unzip it, and name the one to use");
      }
      List<Source> sources = new ArrayList<>();
      for (String name : names) {
        String stem = name.substring(0, name.length() - "shp".length());
        sources.add(shapefile(sources.size(), name, extension -> entry(zip, stem + extension)));
      }
      return sources;
    }
  }

  private @Nullable InputStream entry(ZipFile zip, String name) throws IOException {
    ZipEntry entry =
        zip.stream().filter(each -> each.getName().equalsIgnoreCase(name)).findFirst().orElse(null);
    if (entry != null && entry.getSize() > room) {
      throw InputFiles.tooLarge(file);
    }
    return entry == null ? null : zip.getInputStream(entry);
  }

  private Source shapefile(int number, String original, Parts parts) throws IOException {
    String stem = "source" + number + ".";
    for (String extension : PARTS) {
      InputStream part = parts.open(extension);
      if (part != null) {
        copy(part, stem + extension);
      }
    }
    Path shapes = folder.resolve(stem + "shp");
    try (InputStream in = Files.newInputStream(shapes)) {
      if (!new String(in.readNBytes(4), StandardCharsets.ISO_8859_1).equals("\0\0\47\12")) {
        throw file.fault(Text.quote(original) + " is not a Shapefile; download it again");
      }
    }
    if (!Files.exists(folder.resolve(stem + "shx"))) {
      throw file.fault(
          "this Shapefile lacks its .shx; keep its .shp, .shx, .dbf and .prj together, or zip them");
    }
    String name = FilenameUtils.getBaseName(original.replace('\0', ' '));
    String lacks = "the Shapefile " + Text.quote(name) + " has no ";
    if (!Files.exists(folder.resolve(stem + "dbf"))) {
      notices.accept(file.warning(lacks + ".dbf beside it, so it has no columns"));
    }
    Optional<Path> prj = Optional.of(folder.resolve(stem + "prj")).filter(Files::exists);
    if (prj.isEmpty()) {
      notices.accept(
          file.warning(lacks + ".prj beside it, so it does not say what its coordinates are in"));
    }
    return new Source(shapes, Optional.of(name), original, prj);
  }

  private Path copy(InputStream from, String name) throws IOException {
    Path to = folder.resolve(name);
    try (from;
        OutputStream out = Files.newOutputStream(to)) {
      room -= IOUtils.copyLarge(from, out, 0, room + 1);
    }
    if (room < 0) {
      throw InputFiles.tooLarge(file);
    }
    return to;
  }
}
