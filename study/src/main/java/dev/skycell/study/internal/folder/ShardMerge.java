package dev.skycell.study.internal.folder;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.DesignChange;
import dev.skycell.study.internal.design.Shard;
import dev.skycell.study.internal.statistics.Summary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Joins the shards of one study, once all are there and whole. It changes none of them. */
public final class ShardMerge {
  private ShardMerge() {}

  public static Summary merge(List<Path> shards, Path target, Consumer<Notice> notes) {
    Map<Path, Manifest> sources = new LinkedHashMap<>();
    shards.forEach(folder -> sources.put(folder, Manifest.read(folder)));
    Path reference = largest(sources);
    Manifest study = Objects.requireNonNull(sources.get(reference));
    int count = study.shard().count();
    Map<Integer, Path> byNumber = new TreeMap<>();
    for (Path folder : shards) {
      Manifest manifest = Objects.requireNonNull(sources.get(folder));
      requireSameStudy(folder, manifest, reference, study);
      Path twin = byNumber.put(manifest.shard().number(), folder);
      if (twin != null) {
        throw new InputException(
            folder.toString(),
            "shard " + manifest.shard() + " is given twice, also as " + twin + "; leave one out");
      }
      if (!manifest.versions().equals(study.versions())) {
        notes.accept(
            Notice.warning(
                folder
                    + " was run with "
                    + manifest.versions()
                    + ", and "
                    + reference
                    + " with "
                    + study.versions()));
      }
      requireFinished(folder, manifest);
    }
    if (byNumber.size() < count) {
      String missing =
          IntStream.rangeClosed(1, count)
              .filter(k -> !byNumber.containsKey(k))
              .limit(20)
              .mapToObj(k -> k + "/" + count)
              .collect(Collectors.joining(", "));
      throw new InputException(
          "study merge",
          "missing "
              + Text.count((long) count - byNumber.size(), "shard")
              + ": "
              + missing
              + "; run each, and name its folder too");
    }
    requireEveryInstance(sources, study.design());
    Manifest whole =
        new Manifest(study.design(), List.of(), Shard.WHOLE, study.versions(), study.warnings());
    try (StudyFolder merged = StudyFolder.open(target, whole, notes)) {
      return merged.finishFrom(sources);
    }
  }

  /** Returns the first shard or, if the study has grown, the first that has grown furthest. */
  private static Path largest(Map<Path, Manifest> shards) {
    return shards.entrySet().stream()
        .reduce(
            (best, next) ->
                hasGrown(best.getValue().design(), next.getValue().design()) ? next : best)
        .orElseThrow()
        .getKey();
  }

  private static boolean hasGrown(Design from, Design to) {
    return new DesignChange(from, to).conflict().isEmpty()
        && new DesignChange(to, from).conflict().isPresent();
  }

  private static void requireSameStudy(
      Path folder, Manifest manifest, Path reference, Manifest study) {
    int count = study.shard().count();
    DesignChange change = new DesignChange(manifest.design(), study.design());
    if (change.conflict().isPresent() || manifest.shard().count() != count) {
      throw new InputException(
          folder.toString(),
          "this is a foreign shard, of a different study from "
              + reference
              + ": "
              + change
                  .conflict()
                  .orElse("it is shard " + manifest.shard() + ", not one of " + count)
              + "; leave it out");
    }
    if (hasGrown(manifest.design(), study.design())) {
      throw new InputException(
          folder.toString(),
          "shard "
              + manifest.shard()
              + " has not grown as "
              + reference
              + " has, in "
              + change.describe()
              + "; run it again with the larger settings");
    }
  }

  /** Shards that reached one design by different steps may have dealt its instances differently. */
  private static void requireEveryInstance(Map<Path, Manifest> shards, Design design) {
    BitSet held = new BitSet();
    for (Manifest shard : shards.values()) {
      shard.instances().stream()
          .forEach(i -> held.set(design.numberOf(shard.design().instance(i))));
    }
    int missing = design.instanceCount() - held.cardinality();
    if (missing > 0) {
      Map.Entry<Path, Manifest> model =
          Collections.max(
              shards.entrySet(),
              Comparator.comparingInt(shard -> shard.getValue().earlier().size()));
      String others =
          shards.entrySet().stream()
              .filter(shard -> !shard.getValue().stages().equals(model.getValue().stages()))
              .map(shard -> shard.getKey().toString())
              .collect(Collectors.joining(", "));
      throw new InputException(
          others,
          "this reached the study's settings by other steps than "
              + model.getKey()
              + ", which leaves "
              + Text.count(missing, "instance")
              + " in no shard; run it afresh in an empty folder, with each of the \"earlier\" settings in "
              + model.getKey().resolve(Manifest.FILE)
              + " in turn, and then with its \"settings\"");
    }
  }

  private static void requireFinished(Path folder, Manifest manifest) {
    boolean started = Files.exists(folder.resolve(ResultsCsv.FILE));
    int done = started ? ResultsCsv.rows(folder, manifest).cardinality() : 0;
    int missing = manifest.rowCount() - done;
    if (missing > 0 || !started) {
      throw new InputException(
          folder.toString(),
          "shard "
              + manifest.shard()
              + " is unfinished, with "
              + Text.count(missing, "row")
              + " missing; run its command again to resume it");
    }
  }
}
