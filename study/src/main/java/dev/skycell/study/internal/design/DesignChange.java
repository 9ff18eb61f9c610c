package dev.skycell.study.internal.design;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How one design differs from another. A row's seed and result owe nothing to the rest of its
 * study, so a design that only adds rows keeps all the old ones.
 *
 * @param from the design that a folder holds
 * @param to the design that is asked for
 */
public record DesignChange(Design from, Design to) {
  /** Names the first setting by which a row of the old design is not one of the new. */
  public Optional<String> conflict() {
    if (changedFile().isPresent()) {
      return changedFile().map(name -> "its site was read from a different " + name);
    }
    Set<String> before = DesignBuilder.toJson(from).keySet();
    Set<String> after = DesignBuilder.toJson(to).keySet();
    // The first two decide which other keys there are.
    for (String key :
        Stream.concat(
                Stream.of(DesignBuilder.SCENARIO, Factor.DRONES.label()),
                DesignBuilder.keys().stream())
            .toList()) {
      if (before.contains(key) != after.contains(key)) {
        return Optional.of((before.contains(key) ? "it sets " : "it does not set ") + key);
      }
    }
    return changes()
        .filter(change -> !change.grows())
        .findFirst()
        .map(
            change -> "its " + change.key() + " is " + change.before() + ", not " + change.after());
  }

  /** Names the first of the old site's files that the new site does not have as it was. */
  public Optional<String> changedFile() {
    return from.siteFiles().entrySet().stream()
        .filter(file -> to.hasSite() && !file.getValue().equals(to.siteFiles().get(file.getKey())))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Lists what changes, when there is no conflict. */
  public String describe() {
    return changes()
        .map(change -> change.key() + " from " + change.before() + " to " + change.after())
        .collect(Collectors.joining(", "));
  }

  private Stream<Change> changes() {
    Map<String, Object> after = DesignBuilder.toJson(to);
    return DesignBuilder.toJson(from).entrySet().stream()
        .filter(setting -> !setting.getKey().equals(DesignBuilder.SCENARIO))
        .map(
            setting ->
                new Change(
                    setting.getKey(),
                    setting.getValue(),
                    Objects.requireNonNull(after.get(setting.getKey()))))
        .filter(change -> !change.before().equals(change.after()));
  }

  private record Change(String key, Object before, Object after) {
    boolean grows() {
      if (before instanceof List<?> few && after instanceof List<?> many) {
        return many.containsAll(few);
      }
      return key.equals("replications") && (int) after > (int) before;
    }
  }
}
