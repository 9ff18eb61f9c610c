package dev.skycell.server.internal;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.sites.internal.project.ProjectFile;
import dev.skycell.sites.internal.text.InputFiles;
import dev.skycell.sites.internal.text.Text;
import java.util.Map;

/**
 * What one server takes on.
 *
 * @param bodyBytes of a JSON request
 * @param keptJobs finished ones
 */
public record Limits(
    int bodyBytes,
    long fileBytes,
    long totalFileBytes,
    int files,
    int runningJobs,
    int queuedJobs,
    int keptJobs) {
  /** Whatever can be uploaded fits in a project file. */
  public static final Limits USUAL =
      new Limits(
          16 << 20,
          InputFiles.MAX_BYTES,
          ProjectFile.MAX_TOTAL_BYTES,
          ProjectFile.MAX_FILES,
          4,
          16,
          16);

  Map<String, Object> toJson() {
    return object(
        "bodyBytes",
        bodyBytes,
        "fileBytes",
        fileBytes,
        "totalFileBytes",
        totalFileBytes,
        "files",
        files,
        "runningJobs",
        runningJobs,
        "queuedJobs",
        queuedJobs,
        "keptJobs",
        keptJobs);
  }

  static String size(long bytes) {
    return bytes % (1 << 20) == 0 ? Text.grouped(bytes >> 20) + " MB" : Text.count(bytes, "byte");
  }
}
