package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The stored lists that a build is held to.
 *
 * @param releases the folders of the releases' lists, oldest first, which are only read
 * @param additions the folder of what has come since the last. Here and in a release, an empty list
 *     has no file
 * @param rewrite whether to bring the additions up to date
 */
record FactLists(List<Path> releases, Path additions, boolean rewrite) {
  void check(String name, Set<Fact> current) throws IOException {
    List<String> added = List.of();
    for (Path release : releases) {
      Freeze freeze =
          new Freeze(
              lines(release.resolve(name)).stream().map(Fact::parse).collect(Collectors.toSet()),
              current);
      assertThat(freeze.breaks())
          .as("%s: these changes break users of %s", name, release.getFileName())
          .isEmpty();
      added = freeze.additions();
    }
    Path file = additions.resolve(name);
    if (rewrite) {
      write(file, added);
    }
    assertThat(lines(file))
        .as("%s is out of date: run tools/list-additions", file)
        .containsExactlyElementsOf(added);
  }

  private static List<String> lines(Path file) throws IOException {
    return Files.exists(file) ? Files.readAllLines(file) : List.of();
  }

  static void write(Path file, List<String> lines) throws IOException {
    if (lines.isEmpty()) {
      Files.deleteIfExists(file);
    } else {
      Files.createDirectories(file.getParent());
      Files.writeString(file, String.join("\n", lines) + "\n");
    }
  }
}
