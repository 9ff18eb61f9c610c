package dev.skycell.study.internal.folder;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.site.InputException;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.json.JsonReader;
import dev.skycell.sites.internal.json.JsonWriter;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.TextFile;
import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.DesignBuilder;
import dev.skycell.study.internal.design.DesignChange;
import dev.skycell.study.internal.design.Shard;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A folder's {@code study.json}.
 *
 * @param design the study
 * @param earlier the designs that it grew from, oldest first, which decide a shard's instances; a
 *     whole study needs none
 * @param shard which part of it the folder holds
 * @param versions the software that started it, by name
 * @param warnings about its site, kept for the report, since a merge does not read the site
 */
public record Manifest(
    Design design,
    List<Design> earlier,
    Shard shard,
    Map<String, String> versions,
    List<String> warnings) {
  static final String FILE = "study.json";

  static Manifest read(Path folder) {
    if (!Files.exists(folder.resolve(FILE))) {
      throw new InputException(folder.toString(), "this is not a study folder: it has no " + FILE);
    }
    Json root =
        JsonReader.read(TextFile.of(folder.resolve(FILE)))
            .document("settings", "earlier", "shard", "versions", "warnings");
    Map<String, String> versions = new LinkedHashMap<>();
    root.get("versions").members().forEach((name, version) -> versions.put(name, version.text()));
    Design design = DesignBuilder.fromJson(root.get("settings"));
    List<Design> earlier = new ArrayList<>();
    for (Json settings : root.find("earlier").map(Json::items).orElse(List.of())) {
      Design stage = DesignBuilder.fromJson(settings);
      Optional<String> conflict = new DesignChange(stage, design).conflict();
      if (conflict.isPresent()) {
        throw settings.fault(
            "the study cannot have grown from this: "
                + conflict.get()
                + "; restore the file, or use another folder");
      }
      earlier.add(stage);
    }
    Json shard = root.get("shard");
    List<String> warnings =
        root.find("warnings").map(Json::items).orElse(List.of()).stream().map(Json::text).toList();
    return new Manifest(
        design, earlier, shard.check(() -> Shard.parse(shard.text())), versions, warnings);
  }

  void write(Path folder) {
    Map<String, Object> json =
        object(
            "version",
            Json.VERSION,
            "shard",
            shard.toString(),
            "settings",
            DesignBuilder.toJson(design),
            "versions",
            versions);
    if (!earlier.isEmpty()) {
      json.put("earlier", earlier.stream().map(DesignBuilder::toJson).toList());
    }
    if (!warnings.isEmpty()) {
      json.put("warnings", warnings);
    }
    OutputFile.write(folder.resolve(FILE), JsonWriter.document(json));
  }

  /** Returns this with a larger study's design, and the versions of the backends that it adds. */
  Manifest grownTo(Manifest larger) {
    Map<String, String> all = new LinkedHashMap<>(versions);
    larger.versions.forEach(all::putIfAbsent);
    return new Manifest(
        larger.design,
        shard.equals(Shard.WHOLE) ? List.of() : stages(),
        shard,
        all,
        larger.warnings);
  }

  /** Returns the numbers of the instances that the folder holds once it is finished. */
  public BitSet instances() {
    return shard.instances(stages());
  }

  /** Returns how many rows those have. */
  public int rowCount() {
    return instances().cardinality() * design.methods().size();
  }

  /** Returns every design that the study has had, oldest first. */
  List<Design> stages() {
    return Stream.concat(earlier.stream(), Stream.of(design)).toList();
  }
}
