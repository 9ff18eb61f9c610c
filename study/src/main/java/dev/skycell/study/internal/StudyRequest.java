package dev.skycell.study.internal;

import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.study.internal.design.DesignBuilder;
import dev.skycell.study.internal.design.Factor;
import dev.skycell.study.internal.design.Shard;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A study as the command line gives it. Flags override the file, and the rest is the paper's.
 *
 * @param file a study file
 * @param scenario the user's own site
 * @param flags the values given for each key of a study file, as typed
 * @param defaultSolver the backend, if neither names one
 * @param shard which part to run, as K/N
 * @param wording names a key as the user gave it
 * @param words words a notice that the folder keeps
 */
public record StudyRequest(
    Optional<Path> file,
    Optional<Path> scenario,
    Function<String, List<String>> flags,
    String defaultSolver,
    String shard,
    Notice.Wording wording,
    Function<Notice, String> words) {
  DesignBuilder builder() {
    DesignBuilder builder = new DesignBuilder();
    builder.set(place("solvers"), "solvers", List.of(defaultSolver));
    file.ifPresent(builder::read);
    scenario.ifPresent(builder::scenario);
    for (String key : DesignBuilder.keys()) {
      String separator = Factor.takesLists(key) ? ";" : ",";
      List<String> values =
          flags.apply(key).stream()
              .flatMap(text -> Stream.of(text.split(separator, -1)))
              .map(String::strip)
              .toList();
      if (!values.isEmpty()) {
        builder.set(place(key), key, values);
      }
    }
    return builder;
  }

  private Place place(String key) {
    return Place.of(wording.of(key, Optional.empty()));
  }

  Shard part() {
    return place("shard").check(() -> Shard.parse(shard));
  }
}
