package dev.skycell.sites.internal.project;

import dev.skycell.sites.internal.text.InputFiles;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/** Finds the files that are read with another, and so must travel with it. */
public final class Companions {
  /** A Shapefile's parts, a raster's headers and world files, and a GeoPackage's log. */
  private static final String ENDINGS =
      "(?i:\\.(shx|dbf|prj|cpg|hdr|tab|msk|wld|aux\\.xml|\\w\\w\\w?\\w?w)(\\.gz)?|-wal)";

  private static final Pattern SOURCE = Pattern.compile("<SourceFilename[^<>]*>([^<]*)<");
  private static final int VRT_BYTES = 16 << 20;

  private Companions() {}

  /** Returns whether a name is that of a file which only goes with another. */
  public static boolean isSidecar(String name) {
    return name.matches(".+" + ENDINGS);
  }

  /** Returns the files beside one that are named after it. */
  public static List<Path> sidecars(Path file) throws IOException {
    String name = String.valueOf(file.getFileName());
    String plain = name.replaceFirst("(?i)\\.gz$", "");
    String stems =
        Stream.of(name, plain, FilenameUtils.removeExtension(plain))
            .map(Pattern::quote)
            .collect(Collectors.joining("|", "(", ")"));
    // A Shapefile may be named by its index.
    Pattern wanted =
        Pattern.compile(
            stems + "(" + ENDINGS + (name.matches("(?i).*\\.shx") ? "|(?i:\\.shp))" : ")"));
    try (Stream<Path> all = Files.list(Objects.requireNonNull(file.toAbsolutePath().getParent()))) {
      return all.map(other -> String.valueOf(other.getFileName()))
          .filter(other -> !other.equals(name) && wanted.matcher(other).matches())
          .sorted()
          .map(file::resolveSibling)
          .filter(Files::isRegularFile)
          .toList();
    }
  }

  /** Returns the sources of a VRT as it writes them, or none for any other file. */
  public static List<String> sources(Path file) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      if (!new String(InputFiles.peek(in, 1024), StandardCharsets.ISO_8859_1)
          .contains("<VRTDataset")) {
        return List.of();
      }
      return SOURCE
          .matcher(new String(in.readNBytes(VRT_BYTES), StandardCharsets.UTF_8))
          .results()
          .map(found -> found.group(1).strip().replace("&apos;", "'").replace("&amp;", "&"))
          .distinct()
          .toList();
    }
  }

  /**
   * Returns a file, and then all that is read with it.
   *
   * @param locator finds a source, given its VRT
   */
  public static Set<Path> with(Path file, BiFunction<Path, String, Path> locator)
      throws IOException {
    Set<Path> found = new LinkedHashSet<>();
    Deque<Path> next = new ArrayDeque<>(List.of(file));
    while (!next.isEmpty()) {
      Path each = next.remove();
      if (found.add(each)) {
        found.addAll(sidecars(each));
        sources(each).stream()
            .map(source -> locator.apply(each, source).normalize())
            .filter(Files::isRegularFile)
            .forEach(next::add);
      }
    }
    return found;
  }
}
