package dev.skycell.server.internal;

import dev.skycell.sites.internal.project.Companions;
import dev.skycell.sites.internal.project.ProjectFile;
import dev.skycell.sites.internal.text.FlatFolder;
import dev.skycell.sites.internal.text.Scratch;
import dev.skycell.sites.internal.text.Text;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.IOUtils;

/** The uploaded files, in a temporary folder and within limits. Safe for several threads. */
final class Uploads implements AutoCloseable {
  private final Scratch scratch = new Scratch();
  private final Limits limits;
  private final FlatFolder folder;
  private final Map<String, Long> sizes = new TreeMap<>();

  /** The bytes of the uploads that are still arriving. */
  private long arriving;

  private long changes;

  Uploads(Limits limits) throws IOException {
    this.limits = limits;
    folder = new FlatFolder(scratch.folder().toAbsolutePath());
  }

  FlatFolder folder() {
    return folder;
  }

  synchronized List<String> names() {
    return List.copyOf(sizes.keySet());
  }

  /**
   * Counts the times that a name has come to mean something else: its file was replaced or deleted,
   * or a sidecar came. A plan from before one of those may be out of date.
   */
  synchronized long changes() {
    return changes;
  }

  /** Returns an upload that a route names. */
  synchronized Path get(String name) {
    Path file = folder.file(name);
    if (!sizes.containsKey(name)) {
      throw new Refusal(HttpStatus.NOT_FOUND, "no file " + Text.quote(name) + " has been uploaded");
    }
    return file;
  }

  /**
   * Adds or replaces a file. Nobody sees it until it is whole.
   *
   * @param declared its size, or -1 if that is not known yet
   */
  void put(String name, long declared, InputStream contents) throws IOException {
    Path file = folder.file(name);
    requireRoom(name, declared, Math.max(0, declared));
    Path draft = scratch.file(".part");
    long size = 0;
    try {
      try (OutputStream out = Files.newOutputStream(draft)) {
        byte[] buffer = new byte[1 << 16];
        for (int count = contents.read(buffer); count >= 0; count = contents.read(buffer)) {
          synchronized (this) {
            requireRoom(name, size + count, count);
            arriving += count;
            size += count;
          }
          out.write(buffer, 0, count);
        }
      }
      synchronized (this) {
        requireRoom(name, size, 0);
        if (Files.exists(file) ? Files.mismatch(draft, file) >= 0 : Companions.isSidecar(name)) {
          changes++;
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        sizes.put(name, size);
        arriving -= size;
        size = 0;
      }
    } finally {
      synchronized (this) {
        arriving -= size;
      }
      Files.deleteIfExists(draft);
    }
  }

  private synchronized void requireRoom(String name, long size, long more) {
    if (size > limits.fileBytes()) {
      throw tooLarge(
          name, Limits.size(limits.fileBytes()) + " for a file; cut it down to the region");
    }
    long others =
        sizes.values().stream().mapToLong(each -> each).sum() - sizes.getOrDefault(name, 0L);
    if (others + arriving + more > limits.totalFileBytes()) {
      throw tooLarge(name, Limits.size(limits.totalFileBytes()) + " for all uploads; delete some");
    }
    if (!sizes.containsKey(name) && sizes.size() >= limits.files()) {
      throw tooLarge(name, Text.count(limits.files(), "upload") + "; delete some");
    }
  }

  private static Refusal tooLarge(String name, String limit) {
    return new Refusal(
        HttpStatus.CONTENT_TOO_LARGE, Text.quote(name) + " would pass the limit of " + limit);
  }

  synchronized void delete(String name) throws IOException {
    Files.deleteIfExists(get(name));
    sizes.remove(name);
    changes++;
  }

  /**
   * Adds a project file's files. If one would replace an upload that differs from it, all get a
   * number before their names, so that another project keeps its own. A VRT names its sources, so a
   * project with one keeps its names.
   *
   * @return what now stands before each name
   */
  String unpack(ProjectFile file) {
    String prefix = "";
    for (int number = 2; needsOtherNames(file, prefix); number++) {
      prefix = number + "-";
    }
    String chosen = prefix;
    file.unpack(folder, (name, contents) -> put(chosen + name, -1, contents));
    return prefix;
  }

  private boolean needsOtherNames(ProjectFile file, String prefix) {
    List<String> names = new ArrayList<>();
    List<String> clashing = new ArrayList<>();
    file.unpack(
        folder,
        (name, contents) -> {
          names.add(name);
          Path taken = folder.file(prefix + name);
          if (Files.exists(taken)) {
            try (InputStream old = Files.newInputStream(taken)) {
              if (!IOUtils.contentEquals(old, contents)) {
                clashing.add(name);
              }
            }
          }
        });
    return !clashing.isEmpty() && names.stream().noneMatch(name -> name.matches("(?i).*\\.vrt"));
  }

  @Override
  public void close() {
    scratch.close();
  }
}
