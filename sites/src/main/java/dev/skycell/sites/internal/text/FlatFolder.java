package dev.skycell.sites.internal.text;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * A folder of files that came from someone else, as uploads or in a project file. They are known by
 * their names alone, and nothing that they say can lead a read out of the folder.
 */
public record FlatFolder(Path root) {
  private static final int MAX_NAME_BYTES = 200;

  /** Returns the last part of a path, as any system writes it. */
  public static String lastName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /** Returns where a file is or would be, and refuses all but a plain name. */
  public Path file(String name) {
    boolean plain =
        name.matches("[^/\\\\\\p{Cc}\\p{Cs}\\x{FDD0}-\\x{FDEF}]+")
            && !name.matches("[. ]+")
            && name.getBytes(StandardCharsets.UTF_8).length <= MAX_NAME_BYTES;
    try {
      if (plain && holds(root.resolve(name))) {
        return root.resolve(name);
      }
    } catch (InvalidPathException e) {
      // This system has no such names.
    }
    throw new IllegalArgumentException(
        Text.quote(name)
            + " cannot name an uploaded file; give a name with no folder, of at most "
            + MAX_NAME_BYTES
            + " bytes");
  }

  /** Does the same for a file that must be there. */
  public Path existing(String name) {
    Path file = file(name);
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException(
          "the project has no file " + Text.quote(name) + "; upload it first");
    }
    return file;
  }

  boolean holds(Path file) {
    return root.equals(file.getParent());
  }
}
