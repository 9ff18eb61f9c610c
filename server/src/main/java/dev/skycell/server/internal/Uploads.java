package dev.skycell.server.internal;

import dev.skycell.sites.internal.project.Project;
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
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The uploaded files, in a temporary folder and within limits. Safe for several threads. */
final class Uploads implements AutoCloseable {
  private final Scratch scratch = new Scratch();
  private final Limits limits;
  private final FlatFolder folder;
  private final Map<String, Long> sizes = new TreeMap<>();

  /** The bytes of the uploads that are still arriving. */
  private long arriving;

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
  }

  /** Adds a project file's files, and returns its project. */
  Project open(ProjectFile file) {
    Project project = file.project();
    file.unpack(folder, (name, contents) -> put(name, -1, contents));
    return project;
  }

  @Override
  public void close() {
    scratch.close();
  }
}
