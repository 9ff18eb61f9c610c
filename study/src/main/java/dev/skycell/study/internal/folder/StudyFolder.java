package dev.skycell.study.internal.folder;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.study.internal.design.DesignChange;
import dev.skycell.study.internal.design.Outcome;
import dev.skycell.study.internal.report.StudyReport;
import dev.skycell.study.internal.statistics.Summary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A study's folder, locked while it is open. Rows are appended as they finish, so a run that is
 * killed loses only the rows in hand.
 */
public final class StudyFolder implements AutoCloseable {
  private final Path folder;
  private final Path results;
  private final FileChannel lock;
  private final Manifest manifest;

  private StudyFolder(Path folder, FileChannel lock, Manifest manifest) {
    this.folder = folder;
    this.lock = lock;
    this.manifest = manifest;
    results = folder.resolve(ResultsCsv.FILE);
  }

  /**
   * Opens a new folder, or one that holds the same shard of the same study or of a smaller one,
   * which then grows.
   */
  public static StudyFolder open(Path folder, Manifest wanted, Consumer<Notice> notes) {
    try {
      if (Files.exists(folder) && !Files.isDirectory(folder)) {
        throw new InputException(folder.toString(), "this is a file; name a folder for the study");
      }
      existing(folder, wanted);
      FileChannel lock =
          FileChannel.open(
              Files.createDirectories(folder).resolve(".lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE);
      try {
        acquire(folder, lock);
        // Another run may have started and finished since the first look.
        Optional<Manifest> found = existing(folder, wanted);
        if (found.isEmpty()) {
          wanted.write(folder);
        } else if (!found.get().design().equals(wanted.design())) {
          // Every row so far is a row of the larger study, so this one write is the whole change.
          found.get().grownTo(wanted).write(folder);
          notes.accept(
              Notice.note(
                  "growing: "
                      + new DesignChange(found.get().design(), wanted.design()).describe()));
        }
        return new StudyFolder(folder, lock, Manifest.read(folder));
      } catch (RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw OutputFile.unwritable(folder, e);
    }
  }

  private static void acquire(Path folder, FileChannel lock) {
    boolean held;
    try {
      held = lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      held = false;
    } catch (IOException e) {
      held = true; // Some cluster file systems have no locks, and shards never share a folder.
    }
    if (!held) {
      throw new InputException(
          folder.toString(),
          "another run is using this folder; wait for it, or give each shard a folder of its own");
    }
  }

  /**
   * Returns the folder's manifest, if it has one, and fails if the wanted study would lose rows.
   */
  private static Optional<Manifest> existing(Path folder, Manifest wanted) {
    if (!Files.exists(folder.resolve(Manifest.FILE))) {
      if (Files.exists(folder.resolve(ResultsCsv.FILE))
          || Files.exists(folder.resolve(StudyReport.FILE))) {
        throw new InputException(
            folder.toString(),
            "it holds results of a different study, which would be overwritten; use another folder");
      }
      return Optional.empty();
    }
    Manifest found = Manifest.read(folder);
    DesignChange change = new DesignChange(found.design(), wanted.design());
    Optional<String> conflict = change.conflict();
    if (conflict.isPresent()) {
      throw new InputException(
          folder.toString(),
          "it holds a different study: "
              + conflict.get()
              + (change.changedFile().isPresent()
                  ? "; restore that file"
                  : "; a study can only gain replications, values and methods, so keep the settings in its "
                      + Manifest.FILE)
              + ", or use another folder");
    }
    if (!found.shard().equals(wanted.shard())) {
      throw new InputException(
          folder.toString(),
          "it holds a different study: its shard is "
              + found.shard()
              + ", not "
              + wanted.shard()
              + "; use another folder");
    }
    return Optional.of(found);
  }

  public Manifest manifest() {
    return manifest;
  }

  /** Drops a half-written last line, and returns the rows that are done. */
  public BitSet resume() {
    try (FileChannel file =
        FileChannel.open(
            results,
            StandardOpenOption.CREATE,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE)) {
      long end = file.size();
      ByteBuffer last = ByteBuffer.allocate(1);
      while (end > 0 && !(file.read(last.clear(), end - 1) == 1 && last.get(0) == '\n')) {
        end--;
      }
      file.truncate(end);
      if (end == 0) {
        appendLine(ResultsCsv.header(manifest.design()));
      }
    } catch (IOException e) {
      throw OutputFile.unwritable(results, e);
    }
    return ResultsCsv.rows(folder, manifest);
  }

  public void append(Outcome outcome) {
    appendLine(ResultsCsv.line(outcome));
  }

  private void appendLine(String line) {
    try {
      Files.write(
          results, (line + "\n").getBytes(StandardCharsets.UTF_8), StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw OutputFile.unwritable(results, e);
    }
  }

  /** Puts the rows in the design's order, and writes the report and the figures. */
  public Summary finish() {
    return finishFrom(Map.of(folder, manifest));
  }

  /** Does the same with the rows of other folders. */
  Summary finishFrom(Map<Path, Manifest> sources) {
    SortedRows rows = new SortedRows(manifest.design(), sources);
    OutputFile.write(
        results,
        out -> {
          out.write(ResultsCsv.header(manifest.design()) + "\n");
          for (Outcome outcome : rows.inDesignOrder()) {
            out.write(ResultsCsv.line(outcome) + "\n");
          }
        });
    Summary summary = new Summary(manifest.design());
    rows.forEachCrowd(summary::addCrowd);
    StudyReport.write(folder, summary, manifest.shard(), manifest.versions(), manifest.warnings());
    return summary;
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
