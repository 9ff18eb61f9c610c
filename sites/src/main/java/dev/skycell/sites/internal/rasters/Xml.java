package dev.skycell.sites.internal.rasters;

import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.XmlWalker;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An element of GDAL's XML, in whose names case does not count. No entity is read. */
record Xml(String name, Map<String, String> attributes, String text, List<Xml> children) {
  private static final int MAX_DEPTH = 50;

  /** Returns a document's root, or blames the place. */
  static Xml parse(Place place, String document) {
    // GDAL reads control characters and a bare ampersand, so files have them.
    String tidy = document.replaceAll("\\p{Cntrl}", " ").replaceAll("&(?!#?\\w+;)", "&amp;");
    try {
      XMLStreamReader reader = XmlWalker.parser(new StringReader(tidy.strip()), false);
      reader.nextTag();
      return read(reader, 0);
    } catch (XMLStreamException e) {
      throw place.fault("its XML is cut short or damaged; download or export it again");
    }
  }

  private static Xml read(XMLStreamReader reader, int depth) throws XMLStreamException {
    if (depth > MAX_DEPTH) {
      throw new XMLStreamException("it is nested too deeply");
    }
    String name = reader.getLocalName();
    Map<String, String> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
    }
    StringBuilder text = new StringBuilder();
    List<Xml> children = new ArrayList<>();
    for (reader.next(); !reader.isEndElement(); reader.next()) {
      if (reader.isStartElement()) {
        children.add(read(reader, depth + 1));
      } else if (reader.isCharacters()) {
        text.append(reader.getText());
      }
    }
    return new Xml(name, attributes, text.toString().strip(), children);
  }

  boolean is(String other) {
    return name.equalsIgnoreCase(other);
  }

  /** Returns whether its name is one of some, which are parted by spaces. */
  boolean isAnyOf(String names) {
    return List.of(names.toLowerCase(Locale.ROOT).split(" "))
        .contains(name.toLowerCase(Locale.ROOT));
  }

  /** Returns an attribute, or empty text. */
  String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  List<Xml> all(String child) {
    return children.stream().filter(each -> each.is(child)).toList();
  }

  Optional<Xml> find(String child) {
    return all(child).stream().findFirst();
  }

  /** Returns a child's text, or empty text. */
  String text(String child) {
    return find(child).map(Xml::text).orElse("");
  }

  /** Refuses any child whose name is not one of some, which are parted by spaces. */
  void allowOnly(Place place, String names, String fix) {
    for (Xml child : children) {
      if (!child.isAnyOf(names)) {
        throw place.fault(
            "it has the element "
                + Text.quote(child.name)
                + ", which Skycell does not read, and which could move its values; "
                + fix);
      }
    }
  }
}
