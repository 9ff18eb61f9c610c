package dev.skycell.sites.internal.gis.kml;

import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks one KML document. */
final class KmlParser {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_TEXT = 32 << 20;
  private static final int MAX_POSITIONS = 1_000_000;
  private static final Pattern LOOSE_COMMA = Pattern.compile("(?<!\\s)\\s*+,\\s*+");

  private final XMLStreamReader xml;
  private final String label;
  private final Set<String> siblings;
  private final BiConsumer<Place, String> unread;
  private final List<String> links = new ArrayList<>();
  private int depth;
  private int positions;
  private boolean flatOnTheMap;

  private KmlParser(
      XMLStreamReader xml, String label, Set<String> siblings, BiConsumer<Place, String> unread) {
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
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Published files often use a prefix that they never declare.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      KmlParser parser =
          new KmlParser(factory.createXMLStreamReader(text), label, siblings, unread);
      parser.document(visitor);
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
    while (nextWithin(0)) {
      switch (tag()) {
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
    unread.accept(here(), tag());
    for (int level = depth; depth >= level; ) {
      step();
    }
  }

  private void link() throws XMLStreamException {
    Place place = here();
    boolean inside = false;
    for (int level = depth; nextWithin(level); ) {
      inside |= tag().equals("href") && siblings.contains(text().replaceFirst("^\\./", ""));
    }
    if (!inside) {
      links.add(place.describe());
    }
  }

  private Placemark placemark() throws XMLStreamException {
    positions = 0;
    flatOnTheMap = true;
    String name = "";
    Placemark mark =
        new Placemark(
            here(),
            name,
            new LinkedHashMap<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            true);
    for (int level = depth; nextWithin(level); ) {
      switch (tag()) {
        case "name" -> name = depth == level + 1 ? text() : name;
        case "SimpleData" -> mark.data().put(key(), text());
        case "Data" -> mark.data().put(key(), value());
        case "Point" -> points(mark);
        case "LineString", "LinearRing" -> mark.lines().addAll(rings());
        case "Polygon" -> polygon(mark.polygons());
        case "Model", "Track" -> skip();
        default -> {}
      }
    }
    flatOnTheMap &= mark.lines().isEmpty();
    return new Placemark(
        mark.place(),
        name,
        mark.data(),
        mark.points(),
        mark.pointModes(),
        mark.lines(),
        mark.polygons(),
        flatOnTheMap);
  }

  private String key() {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, "name"), "");
  }

  private String value() throws XMLStreamException {
    String value = "";
    for (int level = depth; nextWithin(level); ) {
      value = tag().equals("value") ? text() : value;
    }
    return value;
  }

  private void points(Placemark mark) throws XMLStreamException {
    List<double[]> points = new ArrayList<>();
    AltitudeMode mode = AltitudeMode.CLAMP_TO_GROUND;
    for (int level = depth; nextWithin(level); ) {
      switch (tag()) {
        case "coordinates" -> points.addAll(coordinates());
        case "altitudeMode", "seaFloorAltitudeMode" -> mode = AltitudeMode.of(text());
        default -> {}
      }
    }
    mark.points().addAll(points);
    mark.pointModes().addAll(Collections.nCopies(points.size(), mode));
  }

  private void polygon(List<List<List<double[]>>> polygons) throws XMLStreamException {
    Place place = here();
    List<List<double[]>> shells = new ArrayList<>();
    List<List<double[]>> holes = new ArrayList<>();
    for (int level = depth; nextWithin(level); ) {
      if (tag().equals("outerBoundaryIs")) {
        shells.addAll(rings());
      } else if (tag().equals("innerBoundaryIs")) {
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
    polygons.add(shells);
  }

  /** Reads each list of coordinates within the current element. */
  private List<List<double[]>> rings() throws XMLStreamException {
    List<List<double[]>> rings = new ArrayList<>();
    for (int level = depth; nextWithin(level); ) {
      if (tag().equals("coordinates")) {
        rings.add(coordinates());
      } else {
        edgeSetting();
      }
    }
    return rings;
  }

  /** Notes an element that lifts a shape off the ground, or drapes it along great circles. */
  private void edgeSetting() throws XMLStreamException {
    switch (tag()) {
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

  /** Moves to the next opening tag, unless the element at a level ends first. */
  private boolean nextWithin(int level) throws XMLStreamException {
    while (depth >= level && xml.hasNext()) {
      if (step() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  private String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int level = depth; depth >= level; ) {
      int event = step();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
      if (text.length() > MAX_TEXT) {
        throw here().fault("an element holds more than the limit of 32 MB; simplify it");
      }
    }
    return text.toString().strip();
  }

  private int step() throws XMLStreamException {
    int event = xml.next();
    if (event == XMLStreamConstants.DTD) {
      throw here().fault("KML has no DOCTYPE, and entities are not read; remove that declaration");
    }
    if (event == XMLStreamConstants.START_ELEMENT && ++depth > MAX_DEPTH) {
      throw here().fault("the nesting is deeper than the limit of " + MAX_DEPTH + " levels");
    }
    depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    return event;
  }

  private String tag() {
    String name = xml.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  private Place here() {
    int line = xml.getLocation().getLineNumber();
    return () -> label + ", line " + line;
  }
}
