package dev.skycell.sites.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The temporary files of one read. They all go in one folder, which is made when first needed, and
 * removed when the read ends. If the process ends first, a hook removes it, so even what an
 * interrupted GDAL wrote there is not left behind.
 */
public final class Scratch implements AutoCloseable {
  private final Thread hook = new Thread(this::remove, "skycell-scratch");
  private final Map<Path, Path> copies = new HashMap<>();
  private final Set<Path> opened = new LinkedHashSet<>();
  private final Optional<FlatFolder> confined;
  private @Nullable Path root;

  /** Starts a read of the user's own files. */
  public Scratch() {
    confined = Optional.empty();
  }

  /** Starts a read in which the files of a folder may refer only to each other. */
  public Scratch(FlatFolder folder) {
    confined = Optional.of(folder);
  }

  Optional<FlatFolder> confined() {
    return confined;
  }

  /**
   * Returns the user's files that were opened, with those beside them, such as a .dbf or a .prj.
   */
  public synchronized List<Path> opened() {
    return List.copyOf(opened);
  }

  public synchronized void noteOpened(Path file) {
    if (root == null || !file.startsWith(root)) {
      opened.add(file);
    }
  }

  /** Creates an empty file whose name ends with a suffix, such as {@code .tif}. */
  public Path file(String suffix) throws IOException {
    return Files.createTempFile(root(), "file", suffix);
  }

  /** Creates an empty folder. */
  public Path folder() throws IOException {
    return Files.createTempDirectory(root(), "folder");
  }

  /** A pipe can be read only once, and every format here is read more often, so it is copied. */
  Path copyOf(Path pipe, IOSupplier<InputStream> contents) throws IOException {
    Path copy = copies.get(pipe);
    if (copy == null) {
      try (InputStream in = contents.get()) {
        copy = folder().resolve("pipe");
        Files.copy(in, copy);
      }
      copies.put(pipe, copy);
    }
    return copy;
  }

  private synchronized Path root() throws IOException {
    if (root == null) {
      // The hook comes first, so that no exit can fall between the folder and its removal.
      Runtime.getRuntime().removeShutdownHook(hook);
      Runtime.getRuntime().addShutdownHook(hook);
      root = Files.createTempDirectory("skycell");
    }
    return root;
  }

  private synchronized void remove() {
    if (root != null) {
      FileUtils.deleteQuietly(root.toFile());
    }
  }

  @Override
  public void close() {
    remove();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The process is ending, and the hook is already running.
    }
  }
}
