package dev.skycell.sites.internal.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/**
 * Temporary files. They all go in one folder, which is removed with everything in it when the
 * process ends, so even what an interrupted GDAL wrote there is not left behind.
 */
public final class Scratch {
  private static @Nullable Path root;

  private Scratch() {}

  /** Creates an empty file whose name ends with a suffix, such as {@code .tif}. */
  public static Path file(String suffix) throws IOException {
    return Files.createTempFile(root(), "file", suffix);
  }

  /** Creates an empty folder. */
  public static Path folder() throws IOException {
    return Files.createTempDirectory(root(), "folder");
  }

  private static synchronized Path root() throws IOException {
    // A cleaner of the system's temporary folder may remove it under a long-running program.
    if (root == null || !Files.isDirectory(root)) {
      // The hook comes first, so that no exit can fall between the folder and its removal.
      Runtime.getRuntime().addShutdownHook(new Thread(Scratch::remove, "skycell-scratch"));
      root = Files.createTempDirectory("skycell");
    }
    return root;
  }

  private static synchronized void remove() {
    if (root != null) {
      FileUtils.deleteQuietly(root.toFile());
    }
  }
}
