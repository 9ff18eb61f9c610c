package dev.skycell.sites.internal.lists;

import dev.skycell.formats.site.InputException;
import dev.skycell.sites.internal.lists.time.WrittenTime;
import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.InputFiles;
import dev.skycell.sites.internal.text.XmlWalker;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.FilenameUtils;

/**
 * What the sheets of an xlsx workbook share: its strings, and which styles show a date.
 *
 * <p>The library fastexcel-reader (0.20.2) cannot replace this. It refuses Strict workbooks and ISO
 * dates, does not limit what it unzips, and reports neither merged cells nor the mark of a workbook
 * whose formulas were never calculated, so counts would silently be lost.
 */
final class Workbook {
  /** XML takes about four times the room of the same table as CSV. */
  private static final long MAX_UNZIPPED_BYTES = 4 * InputFiles.MAX_BYTES;

  /** The number formats that are built in and show a date or a time, East Asian ones included. */
  private static final Pattern BUILT_IN_DATE =
      Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

  /** Literal text, colours and conditions, whose letters say nothing of the number. */
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|(?i:general)");

  private static final int DAYS_TO_1904 = 1462;

  /** The day after the year 9999. */
  private static final int LAST_DAY = 2_958_466;

  private record Link(String type, String part) {}

  private final InputFile file;
  private final List<String> strings = new ArrayList<>();
  private final BitSet dateStyles = new BitSet();
  private final Map<String, String> partBySheet = new LinkedHashMap<>();
  private boolean uncalculated;
  private boolean countsFrom1904;

  Workbook(InputFile file) {
    this.file = file;
    try (ZipFile zip = open()) {
      if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > MAX_UNZIPPED_BYTES) {
        throw InputFiles.tooLarge(file);
      }
      if (zip.getEntry("_rels/.rels") == null) {
        throw file.fault(
            "this zip is not an xlsx workbook, a KMZ or a Shapefile; unzip it, or save the list as .xlsx or CSV");
      }
      String main = ofType(links(zip, ""), "/officeDocument").stream().findFirst().orElse("");
      Map<String, Link> links = links(zip, main);
      readSheets(zip, main, links);
      for (String part : ofType(links, "/sharedStrings")) {
        readStrings(zip, part);
      }
      for (String part : ofType(links, "/styles")) {
        readStyles(zip, part);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw damaged();
    }
  }

  ZipFile open() throws IOException {
    return new ZipFile(file.regular().toFile());
  }

  InputException damaged() {
    return file.fault("this is not a readable xlsx workbook; save it again as .xlsx or CSV");
  }

  /** Returns the parts in the zip that a part links to, by the links' ids. */
  private static Map<String, Link> links(ZipFile zip, String part)
      throws IOException, XMLStreamException {
    String folder = FilenameUtils.getPath(part);
    Map<String, Link> links = new HashMap<>();
    try (XmlWalker xml =
        new XmlWalker(zip, folder + "_rels/" + FilenameUtils.getName(part) + ".rels")) {
      while (xml.nextWithin(0)) {
        String target = xml.attribute("Target");
        String path = target.startsWith("/") ? target.substring(1) : folder + target;
        String name = Objects.requireNonNullElse(FilenameUtils.normalize(path, true), "");
        if (xml.is("Relationship")) {
          links.put(xml.attribute("Id"), new Link(xml.attribute("Type"), spelling(zip, name)));
        }
      }
    }
    return links;
  }

  /** The names of parts are the same in any case. */
  private static String spelling(ZipFile zip, String name) {
    return zip.getEntry(name) != null || zip.size() > 1000
        ? name
        : zip.stream().map(ZipEntry::getName).filter(name::equalsIgnoreCase).findAny().orElse("");
  }

  private static List<String> ofType(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type().endsWith(type) && !link.part().isEmpty())
        .map(Link::part)
        .limit(1)
        .toList();
  }

  private void readSheets(ZipFile zip, String main, Map<String, Link> links)
      throws IOException, XMLStreamException {
    try (XmlWalker xml = new XmlWalker(zip, main)) {
      while (xml.nextWithin(0)) {
        if (xml.is("sheet") && xml.attribute("state").matches("|visible")) {
          String part = Objects.requireNonNull(links.get(xml.attribute("id"))).part();
          if (!partBySheet.containsValue(part)) {
            partBySheet.put(xml.attribute("name"), part);
          }
        }
        countsFrom1904 |= xml.is("workbookPr") && xml.flag("date1904");
        uncalculated |= xml.is("calcPr") && xml.flag("fullCalcOnLoad");
      }
    }
  }

  private void readStrings(ZipFile zip, String part) throws IOException, XMLStreamException {
    if (zip.getEntry(part).getSize() > InputFiles.MAX_BYTES) {
      throw InputFiles.tooLarge(file);
    }
    try (XmlWalker xml = new XmlWalker(zip, part)) {
      while (xml.nextWithin(0)) {
        if (xml.is("si")) {
          strings.add(xml.richText());
        }
      }
    }
  }

  private void readStyles(ZipFile zip, String part) throws IOException, XMLStreamException {
    Map<String, Boolean> custom = new HashMap<>();
    try (XmlWalker xml = new XmlWalker(zip, part)) {
      while (xml.nextWithin(0)) {
        if (xml.is("numFmt")) {
          String code = xml.attribute("formatCode");
          custom.put(
              xml.attribute("numFmtId"),
              code.length() < 256
                  && DECORATION.matcher(code).replaceAll("").matches("(?i)[^#0]*[ymdhs].*"));
        } else if (xml.is("cellXfs")) {
          int style = 0;
          for (int level = xml.depth(); xml.nextWithin(level); ) {
            if (xml.is("xf")) {
              String format = xml.attribute("numFmtId");
              dateStyles.set(
                  style++, custom.getOrDefault(format, BUILT_IN_DATE.matcher(format).matches()));
            }
          }
        }
      }
    }
  }

  /** Returns the visible sheets. */
  List<Sheet> sheets() {
    return partBySheet.entrySet().stream()
        .<Sheet>map(sheet -> new WorkbookSheet(this, sheet.getValue(), sheet.getKey()))
        .toList();
  }

  InputFile file() {
    return file;
  }

  String string(int index) {
    return strings.get(index);
  }

  boolean showsDate(int style) {
    return dateStyles.get(style);
  }

  /** Writes a number that is shown as a date, a time of day or both. */
  String time(double days) {
    if (!(days >= 0 && days < LAST_DAY)) {
      return Double.toString(days);
    }
    LocalDateTime time = WrittenTime.ofSpreadsheet(days + (countsFrom1904 ? DAYS_TO_1904 : 0));
    if (days < 1) {
      return time.toLocalTime().toString();
    }
    return time.toLocalDate() + (days % 1 == 0 ? "" : " " + time.toLocalTime());
  }

  /** Returns whether a program that cannot calculate wrote it, and so saved 0 for each formula. */
  boolean isUncalculated() {
    return uncalculated;
  }
}
