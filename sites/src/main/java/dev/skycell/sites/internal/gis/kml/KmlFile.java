package dev.skycell.sites.internal.gis.kml;

import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.InputFiles;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.ZippedEntry;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Recognises and opens KML, and KMZ, which is KML in a zip. */
public final class KmlFile {
  private static final int HEAD_BYTES = 1 << 14;
  private static final int MAX_DOCUMENTS = 10_000;
  private static final Pattern ROOT =
      Pattern.compile("<(?:\\w{1,20}:)?(?:kml|Document|Folder|Placemark)[\\s>]");
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]{0,80}encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]{0,40})");

  private KmlFile() {}

  /** Returns whether a file's content is KML or KMZ. A file that cannot be read is neither. */
  public static boolean isKml(InputFile file) {
    try {
      String start = file.start(HEAD_BYTES);
      if (ZippedEntry.isZip(start)) {
        try (ZipFile zip = ZippedEntry.archive(file.regular())) {
          return !documents(zip).isEmpty();
        }
      }
      byte[] head = start.getBytes(StandardCharsets.ISO_8859_1);
      String text = new String(head, charset(head)).replace("\uFEFF", "").stripLeading();
      return text.startsWith("<") && ROOT.matcher(text).find();
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Hands over each placemark, of every document in a KMZ, and tells of what else the file draws on
   * the ground.
   *
   * @param unread takes the place and the name of each such element, such as a GroundOverlay
   * @return the places of network links that lead out of the file, which are never followed
   */
  public static List<String> read(
      InputFile file, Consumer<Placemark> visitor, BiConsumer<Place, String> unread) {
    try {
      if (ZippedEntry.isZip(file.start(HEAD_BYTES))) {
        return readZip(file, visitor, unread);
      }
      try (InputStream in = file.open()) {
        return parse(in, file.toString(), Set.of(), visitor, unread);
      }
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  private static List<String> readZip(
      InputFile file, Consumer<Placemark> visitor, BiConsumer<Place, String> unread)
      throws IOException {
    try (ZipFile zip = ZippedEntry.archive(file.regular())) {
      List<ZipEntry> documents = documents(zip);
      if (documents.size() > MAX_DOCUMENTS) {
        throw file.fault(
            "it holds more than the limit of "
                + Text.count(MAX_DOCUMENTS, "KML file")
                + "; cut it down to the region");
      }
      if (documents.stream().mapToDouble(ZipEntry::getSize).sum() > InputFiles.MAX_BYTES) {
        throw InputFiles.tooLarge(file);
      }
      Set<String> names = documents.stream().map(ZipEntry::getName).collect(Collectors.toSet());
      List<String> links = new ArrayList<>();
      for (ZipEntry document : documents) {
        // The stated size was checked above, so an entry may not outgrow it.
        try (InputStream in = ZippedEntry.bounded(zip, document.getName())) {
          String label = file + " (" + Text.quote(document.getName()) + ")";
          links.addAll(parse(in, label, names, visitor, unread));
        }
      }
      return links;
    }
  }

  private static List<String> parse(
      InputStream in,
      String label,
      Set<String> siblings,
      Consumer<Placemark> visitor,
      BiConsumer<Place, String> unread)
      throws IOException {
    // Left to decode bytes itself, the JDK's parser prints to standard error.
    Reader text = InputFiles.decoded(in, charset(InputFiles.peek(in, 200)));
    return KmlParser.parse(text, label, siblings, visitor, unread);
  }

  private static Charset charset(byte[] head) {
    if (head.length > 1 && (head[0] & head[1] & 0xfe) == 0xfe) {
      return StandardCharsets.UTF_16;
    }
    Matcher stated = ENCODING.matcher(new String(head, StandardCharsets.ISO_8859_1));
    // A declaration that can be read a byte at a time is not in UTF-16, whatever it says.
    return stated.lookingAt()
            && Charset.isSupported(stated.group(1))
            && !stated.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")
        ? Charset.forName(stated.group(1))
        : StandardCharsets.UTF_8;
  }

  private static List<ZipEntry> documents(ZipFile zip) throws IOException {
    try {
      return ZippedEntry.names(zip, ".kml").stream().map(zip::getEntry).toList();
    } catch (IllegalArgumentException e) {
      throw new IOException("the zip's list of files is damaged; download it again", e);
    }
  }
}
