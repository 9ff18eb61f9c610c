package dev.skycell.study.internal;

import dev.skycell.Skycell;
import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.DesignBuilder;
import dev.skycell.study.internal.design.Factor;
import dev.skycell.study.internal.design.OwnSite;
import dev.skycell.study.internal.design.Shard;
import dev.skycell.study.internal.folder.Manifest;
import dev.skycell.study.internal.folder.ShardMerge;
import dev.skycell.study.internal.folder.StudyFolder;
import dev.skycell.study.internal.run.StudyRunner;
import dev.skycell.study.internal.statistics.Summary;
import dev.skycell.wiring.Solvers;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A study in its folder, which is locked until this is closed. Open it, run it, and finish it. */
public final class Study implements AutoCloseable {

  private final StudyFolder folder;
  private final StudyRunner runner;
  private final BitSet done;

  private Study(StudyFolder folder, StudyRunner runner) {
    this.folder = folder;
    this.runner = runner;
    done = folder.resume();
  }

  /**
   * Starts a study in a folder, or resumes or grows the one that is there.
   *
   * @param notes gets what the user should know
   */
  public static Study open(
      StudyRequest request, Path path, Solvers solvers, Consumer<Notice> notes) {
    Shard shard = request.part();
    DesignBuilder builder = request.builder();
    Design design = builder.build();
    StudyRunner runner = new StudyRunner(design, builder.site(), solvers::get, request.words());
    Map<String, String> versions = new LinkedHashMap<>();
    versions.put("skycell", Skycell.version());
    versions.put("java", Runtime.version().toString());
    design.solvers().forEach(name -> versions.put("solver " + name, solvers.version(name)));
    List<Notice> ofSite = builder.site().map(OwnSite::notices).orElse(List.of());
    List<String> warnings =
        ofSite.stream()
            .filter(notice -> notice.severity() == Notice.Severity.WARNING)
            .map(request.words())
            .toList();
    StudyFolder folder =
        StudyFolder.open(path, new Manifest(design, List.of(), shard, versions, warnings), notes);
    try {
      if (!folder.manifest().versions().equals(versions)) {
        notes.accept(
            Notice.warning(
                "this study was started with "
                    + folder.manifest().versions()
                    + ", and goes on with "
                    + versions));
      }
      ofSite.forEach(notes);
      noteIdleDrones(design, notes);
      return new Study(folder, runner);
    } catch (RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  /** A curve that is flat for want of channels could be taken for a market that is full. */
  private static void noteIdleDrones(Design design, Consumer<Notice> notes) {
    if (design.hasFleet() && !design.hasSite()) {
      long channels = most(design, Factor.STATIONS) * most(design, Factor.CHANNELS);
      if (design.sweeps().containsKey(Factor.OWN_BACKHAUL)) {
        boolean some = design.sweeps().containsKey(Factor.OWN_BACKHAUL_DRONES);
        channels += most(design, some ? Factor.OWN_BACKHAUL_DRONES : Factor.DRONES);
      }
      if (most(design, Factor.DRONES) > channels) {
        notes.accept(
            Notice.warning(
                "each drone takes a channel, so at most "
                    + Text.count(channels, "drone")
                    + " can fly; raise channels or stations"));
      }
    }
  }

  private static long most(Design design, Factor setting) {
    return design.values(setting).stream().mapToLong(Long::parseLong).max().orElseThrow();
  }

  /** Joins the shards of one study into a folder, and writes its report. */
  public static Summary merge(List<Path> shards, Path path, Consumer<Notice> notes) {
    return ShardMerge.merge(shards, path, notes);
  }

  /** Returns how many rows the folder holds once it is finished. */
  public int rowCount() {
    return folder.manifest().rowCount();
  }

  /** Returns how many rows it held when it was opened. */
  public int rowsFound() {
    return done.cardinality();
  }

  /** Runs the other rows, and calls back as each is saved. */
  public void run(int threads, Runnable rowSaved) throws InterruptedException {
    runner.run(
        folder.manifest().instances(),
        done::get,
        threads,
        outcome -> {
          folder.append(outcome);
          rowSaved.run();
        });
  }

  /** Puts the rows in order, and writes the report. */
  public Summary finish() {
    return folder.finish();
  }

  @Override
  public void close() {
    folder.close();
  }
}
