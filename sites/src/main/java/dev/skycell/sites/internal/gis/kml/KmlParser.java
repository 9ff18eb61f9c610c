package dev.skycell.sites.internal.gis.kml;

import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.XmlWalker;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Walks one KML document. */
final class KmlParser {
  private static final int MAX_POSITIONS = 1_000_000;
  private static final Pattern LOOSE_COMMA = Pattern.compile("(?<!\\s)\\s*+,\\s*+");

  private final XmlWalker xml;
  private final String label;
  private final Set<String> siblings;
  private final BiConsumer<Place, String> unread;
  private final List<String> links = new ArrayList<>();
  private int positions;
  private boolean flatOnTheMap;

  private KmlParser(
      XmlWalker xml, String label, Set<String> siblings, BiConsumer<Place, String> unread) {
    this.xml = xml;
    this.label = label;
    this.siblings = siblings;
    this.unread = unread;
  }

  /** Visits the placemarks, and returns the places of links to anything but the siblings. */
  static List<String> parse(
      Reader text,
      String label,
      Set<String> siblings,
      Consumer<Placemark> visitor,
      BiConsumer<Place, String> unread) {
    try {
      KmlParser parser =
          new KmlParser(new XmlWalker(text, XmlWalker.Format.KML), label, siblings, unread);
      try {
        parser.document(visitor);
      } catch (XmlWalker.Refusal e) {
        throw parser.here().fault(String.valueOf(e.getMessage()));
      }
      return parser.links;
    } catch (XMLStreamException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber();
      String problem = String.valueOf(e.getMessage()).replaceAll("(?s).*Message: |\\.$", "");
      throw Place.of(label + line)
          .fault(
              "this is not valid XML: "
                  + Text.printable(problem.substring(0, Math.min(200, problem.length())))
                  + "; download or export it again");
    }
  }

  private void document(Consumer<Placemark> visitor) throws XMLStreamException {
    while (xml.nextWithin(0)) {
      switch (xml.tag()) {
        case "Placemark" -> visitor.accept(placemark());
        case "NetworkLink" -> link();
        // KML 2.0 let a file define placemarks under names of its own.
        case "GroundOverlay", "Polygon", "LineString", "LinearRing" -> skip();
        default -> {}
      }
    }
  }

  /** Passes over an element that draws on the ground, and says so. */
  private void skip() throws XMLStreamException {
    unread.accept(here(), xml.tag());
    for (int level = xml.depth(); xml.nextWithin(level); ) {
      // Nothing inside it is read.
    }
  }

  private void link() throws XMLStreamException {
    Place place = here();
    boolean inside = false;
    for (int level = xml.depth(); xml.nextWithin(level); ) {
      inside |= xml.is("href") && siblings.contains(text().replaceFirst("^\\./", ""));
    }
    if (!inside) {
      links.add(place.describe());
    }
  }

  private Placemark placemark() throws XMLStreamException {
    positions = 0;
    flatOnTheMap = true;
    Place place = here();
    String name = "";
    Map<String, String> data = new LinkedHashMap<>();
    List<Placemark.Point> points = new ArrayList<>();
    List<List<double[]>> lines = new ArrayList<>();
    List<List<List<double[]>>> polygons = new ArrayList<>();
    for (int level = xml.depth(); xml.nextWithin(level); ) {
      switch (xml.tag()) {
        case "name" -> name = xml.depth() == level + 1 ? text() : name;
        case "SimpleData" -> data.put(xml.attribute("name"), text());
        case "Data" -> data.put(xml.attribute("name"), value());
        case "Point" -> points.addAll(points());
        case "LineString", "LinearRing" -> lines.addAll(rings());
        case "Polygon" -> polygons.add(polygon());
        case "Model", "Track" -> skip();
        default -> {}
      }
    }
    return new Placemark(
        place, name, data, points, lines, polygons, flatOnTheMap && lines.isEmpty());
  }

  private String value() throws XMLStreamException {
    String value = "";
    for (int level = xml.depth(); xml.nextWithin(level); ) {
      value = xml.is("value") ? text() : value;
    }
    return value;
  }

  private List<Placemark.Point> points() throws XMLStreamException {
    List<double[]> points = new ArrayList<>();
    String word = "";
    for (int level = xml.depth(); xml.nextWithin(level); ) {
      switch (xml.tag()) {
        case "coordinates" -> points.addAll(coordinates());
        case "altitudeMode", "seaFloorAltitudeMode" -> word = text();
        default -> {}
      }
    }
    AltitudeMode mode = AltitudeMode.of(word);
    return points.stream().map(at -> new Placemark.Point(at[0], at[1], at[2], mode)).toList();
  }

  private List<List<double[]>> polygon() throws XMLStreamException {
    Place place = here();
    List<List<double[]>> shells = new ArrayList<>();
    List<List<double[]>> holes = new ArrayList<>();
    for (int level = xml.depth(); xml.nextWithin(level); ) {
      if (xml.is("outerBoundaryIs")) {
        shells.addAll(rings());
      } else if (xml.is("innerBoundaryIs")) {
        holes.addAll(rings());
      } else {
        edgeSetting();
      }
    }
    if (shells.size() != 1) {
      throw place.fault(
          "a Polygon needs one outerBoundaryIs with coordinates; correct or remove it");
    }
    shells.addAll(holes);
    return shells;
  }

  /** Reads each list of coordinates within the current element. */
  private List<List<double[]>> rings() throws XMLStreamException {
    List<List<double[]>> rings = new ArrayList<>();
    for (int level = xml.depth(); xml.nextWithin(level); ) {
      if (xml.is("coordinates")) {
        rings.add(coordinates());
      } else {
        edgeSetting();
      }
    }
    return rings;
  }

  /** Notes an element that lifts a shape off the ground, or drapes it along great circles. */
  private void edgeSetting() throws XMLStreamException {
    switch (xml.tag()) {
      case "altitudeMode", "seaFloorAltitudeMode" ->
          flatOnTheMap &= AltitudeMode.of(text()) == AltitudeMode.CLAMP_TO_GROUND;
      case "tessellate" -> flatOnTheMap &= text().matches("0|false|");
      default -> {}
    }
  }

  private List<double[]> coordinates() throws XMLStreamException {
    Place place = here();
    String text = text();
    boolean loose = text.contains(", ") || text.contains(" ,");
    StringTokenizer tuples =
        new StringTokenizer(loose ? LOOSE_COMMA.matcher(text).replaceAll(",") : text);
    List<double[]> ring = new ArrayList<>();
    while (tuples.hasMoreTokens()) {
      ring.add(position(place, tuples.nextToken()));
    }
    return ring;
  }

  private double[] position(Place place, String tuple) {
    if (++positions > MAX_POSITIONS) {
      throw place.fault(
          "the placemark has more than the limit of "
              + Text.count(MAX_POSITIONS, "point")
              + "; simplify it");
    }
    String[] parts = tuple.split(",", 4);
    double[] position = new double[3];
    boolean valid = parts.length == 2 || parts.length == 3;
    for (int i = 0; valid && i < parts.length; i++) {
      try {
        position[i] = i == 2 && parts[i].isEmpty() ? 0 : Double.parseDouble(parts[i]);
        valid = Double.isFinite(position[i]);
      } catch (NumberFormatException e) {
        valid = false;
      }
    }
    if (!valid) {
      throw place.fault(
          Text.quote(tuple)
              + " is not a position; write longitude,latitude with a space between positions");
    }
    return position;
  }

  private String text() throws XMLStreamException {
    return xml.text().strip();
  }

  private Place here() {
    int line = xml.line();
    return () -> label + ", line " + line;
  }
}
