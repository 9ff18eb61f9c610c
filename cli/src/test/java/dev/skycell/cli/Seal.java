package dev.skycell.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Notices edits to a folder of files that must never change. */
final class Seal {
  private Seal() {}

  /** Returns a SHA-256 of the names and contents of a folder's files. */
  static String digest(Path folder) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.walk(folder)) {
      for (String name :
          files
              .filter(Files::isRegularFile)
              .map(file -> folder.relativize(file).toString().replace('\\', '/'))
              .sorted()
              .toList()) {
        text.append(name)
            .append(' ')
            .append(digest(Files.readAllBytes(folder.resolve(name))))
            .append('\n');
      }
    }
    return digest(text.toString());
  }

  static String digest(String text) {
    return digest(text.getBytes(StandardCharsets.UTF_8));
  }

  private static String digest(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the oldest commit in this clone that has the folder, or "" if there is none. */
  static String firstCommit(Path folder) throws IOException, InterruptedException {
    Run log =
        Run.tool("git", "-C", folder, "log", "--reverse", "--topo-order", "--format=%H", "--", ".");
    return log.status() == 0
        ? log.out().lines().filter(line -> line.matches("\\p{XDigit}{40,}")).findFirst().orElse("")
        : "";
  }

  /** Returns the folder's files that differ from a commit's. */
  static List<String> editedSince(String commit, Path folder)
      throws IOException, InterruptedException {
    return Run.tool("git", "-C", folder, "diff", "--name-only", "--relative", commit, "--", ".")
        .succeeds()
        .out()
        .lines()
        .toList();
  }
}
