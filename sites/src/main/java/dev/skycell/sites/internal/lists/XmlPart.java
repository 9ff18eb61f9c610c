package dev.skycell.sites.internal.lists;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.function.BiConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.BoundedInputStream;

/**
 * Walks a GPX file, or an XML file inside a workbook. It reads no entity, and ignores namespaces,
 * in which alone Strict workbooks differ from the usual ones.
 */
final class XmlPart implements AutoCloseable {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_TEXT = 1 << 20;

  private final Reader in;
  private final XMLStreamReader xml;
  private int depth;

  XmlPart(ZipFile zip, String name) throws IOException, XMLStreamException {
    this(decoded(open(zip, name)));
  }

  XmlPart(Reader in) throws XMLStreamException {
    this.in = in;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    xml = factory.createXMLStreamReader(in);
  }

  /** Left to decode bytes itself, the JDK's parser prints to standard error. */
  private static Reader decoded(InputStream part) throws IOException {
    InputStream bytes = new BufferedInputStream(part, 1 << 16);
    bytes.mark(3);
    int first = bytes.read();
    bytes.reset();
    bytes.skipNBytes(first == 0xef ? 3 : 0);
    return new InputStreamReader(
        bytes, first >= 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  /** Opens a part, which may not outgrow the size that the zip states for it. */
  static InputStream open(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException("a part is missing");
    }
    return BoundedInputStream.builder()
        .setInputStream(zip.getInputStream(entry))
        .setMaxCount(Math.max(0, entry.getSize()))
        .get();
  }

  /** Returns how deep the current element is. */
  int depth() {
    return depth;
  }

  int line() {
    return xml.getLocation().getLineNumber();
  }

  /** Moves to the next opening tag, unless the element at a depth ends first. */
  boolean nextWithin(int level) throws XMLStreamException {
    while (depth >= level && xml.hasNext()) {
      if (step() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  boolean is(String tag) {
    return xml.getLocalName().equals(tag);
  }

  /** Returns an attribute of the current element, or empty text. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean flag(String name) {
    String value = attribute(name);
    return value.equals("1") || value.equals("true");
  }

  /** Reads all the text in the current element. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int level = depth; depth >= level; ) {
      int event = step();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
      if (text.length() > MAX_TEXT) {
        throw new XMLStreamException("the text is longer than a cell can be");
      }
    }
    return text.toString();
  }

  /** Hands over the name and text of each element in the current one that holds only text. */
  void forEachLeaf(BiConsumer<String, String> visitor) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int level = depth; depth >= level; ) {
      int event = step();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        text.setLength(0);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        if (!text.toString().isBlank()) {
          visitor.accept(xml.getLocalName(), text.toString().strip());
        }
        text.setLength(0);
      }
    }
  }

  /** Reads a string made of runs, without the hints on how to pronounce it. */
  String richText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int level = depth; nextWithin(level) && text.length() <= MAX_TEXT; ) {
      if (is("t")) {
        text.append(text());
      } else if (is("rPh")) {
        text();
      }
    }
    return text.toString();
  }

  private int step() throws XMLStreamException {
    int event = xml.next();
    if (event == XMLStreamConstants.DTD
        || (event == XMLStreamConstants.START_ELEMENT && ++depth > MAX_DEPTH)) {
      throw new XMLStreamException("these formats have no DOCTYPE and no deep nesting");
    }
    depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    return event;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
