package dev.skycell.sites.internal.project;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.json.JsonReader;
import dev.skycell.sites.internal.json.JsonWriter;
import dev.skycell.sites.internal.text.FlatFolder;
import dev.skycell.sites.internal.text.InputFiles;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.TextFile;
import dev.skycell.sites.internal.text.ZippedEntry;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A project as one zip: {@code project.json}, and what that names under {@code files/}. */
public record ProjectFile(Path path, Place name) {
  /** The name that the app saves one under. */
  public static final String USUAL_NAME = "project.skycell";

  public static final int MAX_FILES = 1000;
  public static final long MAX_TOTAL_BYTES = 1L << 30;
  public static final int MAX_JSON_BYTES = 64 << 20;
  private static final String JSON = "project.json";
  private static final String FOLDER = "files/";

  /** Takes each file of a project. */
  @FunctionalInterface
  public interface Receiver {
    void accept(String name, InputStream contents) throws IOException;
  }

  /** Returns whether a file is one, or is a damaged file that is named as one. */
  public static boolean isOne(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    if (OutputFile.extension(file).equals("skycell")) {
      return true;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return ZippedEntry.isZip(new String(in.readNBytes(4), StandardCharsets.ISO_8859_1))
          && ZippedEntry.names(file, JSON).contains(JSON);
    } catch (IOException e) {
      return false;
    }
  }

  /** Reads the project, without its files. */
  public Project project() {
    try (ZipFile zip = new ZipFile(path.toFile())) {
      ZipEntry entry = zip.getEntry(JSON);
      if (entry == null) {
        throw name.fault("it has no " + JSON + "; save the project again");
      }
      if (entry.getSize() > MAX_JSON_BYTES) {
        throw name.fault("its " + JSON + " is over the limit of 64 MB; put long lists in files");
      }
      try (InputStream in = checked(zip, entry)) {
        return Project.of(
            JsonReader.read(TextFile.of(() -> name.describe() + ", " + JSON, in.readAllBytes())));
      }
    } catch (IOException e) {
      throw name.unreadable(e);
    }
  }

  /** Hands over its files, once all their names are known to suit a folder, and their sizes. */
  public void unpack(FlatFolder folder, Receiver receiver) {
    try (ZipFile zip = new ZipFile(path.toFile())) {
      List<? extends ZipEntry> entries =
          zip.stream()
              .filter(entry -> entry.getName().startsWith(FOLDER) && !entry.isDirectory())
              .toList();
      if (entries.size() > MAX_FILES
          || entries.stream()
              .anyMatch(entry -> entry.getSize() < 0 || entry.getSize() > InputFiles.MAX_BYTES)
          || entries.stream().mapToLong(ZipEntry::getSize).sum() > MAX_TOTAL_BYTES) {
        throw name.fault(
            "it is over the limit of 1,000 files, 256 MB for each and 1 GB in all; cut its files down to the region");
      }
      entries.forEach(
          entry -> name.check(() -> folder.file(entry.getName().substring(FOLDER.length()))));
      for (ZipEntry entry : entries) {
        try (InputStream in = checked(zip, entry)) {
          receiver.accept(entry.getName().substring(FOLDER.length()), in);
        }
      }
    } catch (IOException e) {
      throw name.unreadable(e);
    }
  }

  /** Opens an entry, which must be no longer than the zip says, and match its checksum. */
  private static InputStream checked(ZipFile zip, ZipEntry entry) throws IOException {
    return new CheckedInputStream(ZippedEntry.bounded(zip, entry.getName()), new CRC32()) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = super.read(bytes, offset, length);
        if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("wrong checksum");
        }
        return count;
      }
    };
  }

  /**
   * Returns the files of a folder that a project needs, and fails if one that it names is absent.
   */
  public static Set<Path> files(Project project, FlatFolder folder) throws IOException {
    Set<Path> files = new TreeSet<>();
    for (String each : project.fileNames()) {
      files.addAll(
          Companions.with(
              folder.existing(each), (vrt, source) -> folder.file(FlatFolder.lastName(source))));
    }
    return files;
  }

  /** Writes a project and its files. The same ones always give the same bytes. */
  public static void write(Project project, Set<Path> files, OutputStream to) throws IOException {
    Map<String, Object> json = object("version", Json.VERSION);
    json.putAll(project.toJson());
    ZipOutputStream zip = new ZipOutputStream(to);
    zip.putNextEntry(entry(JSON));
    zip.write(OutputFile.text(JsonWriter.document(json)).getBytes(StandardCharsets.UTF_8));
    for (Path file : files) {
      zip.putNextEntry(entry(FOLDER + file.getFileName()));
      Files.copy(file, zip);
    }
    zip.finish();
  }

  private static ZipEntry entry(String name) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    return entry;
  }
}
