package dev.skycell.cli;

import dev.skycell.cli.Fact.Rule;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells the changes that break a release's users from those that only add to it.
 *
 * @param released the facts of the release
 * @param current the facts of this build
 */
record Freeze(Set<Fact> released, Set<Fact> current) {
  List<String> breaks() {
    Set<String> owners = released.stream().map(Fact::owner).collect(Collectors.toSet());
    return Stream.concat(
            released.stream()
                .filter(fact -> fact.kind().rule != Rule.DEMAND && !current.contains(fact))
                .filter(fact -> current.stream().noneMatch(now -> loosens(fact, now)))
                .map(fact -> "gone: " + fact.line()),
            current.stream()
                .filter(fact -> fact.kind().rule != Rule.OFFER && !released.contains(fact))
                .filter(fact -> owners.contains(fact.owner()))
                .filter(fact -> released.stream().noneMatch(then -> loosens(then, fact)))
                .map(fact -> "new: " + fact.line()))
        .sorted()
        .toList();
  }

  List<String> additions() {
    return current.stream()
        .filter(fact -> !released.contains(fact))
        .map(Fact::line)
        .sorted()
        .toList();
  }

  private static boolean loosens(Fact then, Fact now) {
    if (then.kind() != now.kind() || !then.owner().equals(now.owner())) {
      return false;
    }
    return switch (then.kind()) {
      case AT_LEAST -> Double.parseDouble(now.detail()) <= Double.parseDouble(then.detail());
      case AT_MOST -> Double.parseDouble(now.detail()) >= Double.parseDouble(then.detail());
      case ACCEPTS_KEYS -> keys(then).containsAll(keys(now));
      case HAS -> raisesLimit(then.detail().split(" = ", -1), now.detail().split(" = ", -1));
      default -> false;
    };
  }

  /** Reads a list written as {@code [a, b]}. */
  /**
   * A caller who compiled in a lower limit, such as {@code MAX_USERS}, keeps within the new one.
   */
  private static boolean raisesLimit(String[] then, String[] now) {
    return then[0].startsWith("MAX_")
        && then[0].equals(now[0])
        && Double.parseDouble(now[1]) >= Double.parseDouble(then[1]);
  }

  private static List<String> keys(Fact fact) {
    return Pattern.compile("[^\\[\\], ]+")
        .matcher(fact.detail())
        .results()
        .map(key -> key.group())
        .toList();
  }
}
