package dev.skycell.study.internal.design;

import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.scenario.SiteReader;
import dev.skycell.sites.internal.text.InputFiles;
import dev.skycell.sites.internal.text.Place;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The user's own site. It is read afresh for each combination, because a setting such as the drift
 * changes what is read: the default area, and which zones are near enough to matter.
 */
public final class OwnSite {
  private final Path file;
  private final Map<Map<Setting, String>, Site> sites = new LinkedHashMap<>();
  private final Map<String, String> digests = new TreeMap<>();

  OwnSite(Path file) {
    this.file = file;
  }

  /** Returns the site under a combination's settings, which is read only the first time. */
  public synchronized Site under(Combination combination) {
    return sites.computeIfAbsent(
        combination.typed(false),
        key -> {
          Site site = SiteReader.read(Optional.of(file), combination.overrides());
          site.files().forEach(part -> digests.computeIfAbsent(name(part), name -> digest(part)));
          return site;
        });
  }

  /** Returns what the readings so far had to say, with nothing twice. */
  public synchronized List<Notice> notices() {
    return sites.values().stream().flatMap(site -> site.notices().stream()).distinct().toList();
  }

  /** Returns the SHA-256 of each file that was read, by its name. */
  synchronized Map<String, String> digests() {
    return new TreeMap<>(digests);
  }

  /** Names a file from the scenario's folder, so that the site can be moved to another machine. */
  private String name(Path part) {
    Path folder = file.toAbsolutePath().resolveSibling("");
    return (part.toAbsolutePath().startsWith(folder)
            ? folder.relativize(part.toAbsolutePath())
            : part)
        .toString()
        .replace('\\', '/');
  }

  private static String digest(Path part) {
    if (!Files.isRegularFile(part)) {
      throw Place.of(part).fault("a study reads its site more than once; save this as a file");
    }
    MessageDigest digest = Instance.sha256();
    try (InputStream in = new DigestInputStream(Files.newInputStream(part), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw InputFiles.unreadable(part, e);
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
