package dev.skycell.sites.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.function.BiConsumer;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks KML, GPX or a part of a workbook. It reads no entity, and ignores namespaces, which are all
 * that sets Strict workbooks apart from the usual ones.
 */
public final class XmlWalker implements AutoCloseable {
  private static final int MAX_DEPTH = 100;

  public enum Format {
    KML,
    GPX,
    XLSX
  }

  /** Well-formed XML that is not read all the same. Its message says why, and what to do. */
  public static final class Refusal extends XMLStreamException {
    private static final long serialVersionUID = 1L;

    private Refusal(String problem) {
      super(problem);
    }
  }

  private final Format format;
  private final int maxText;

  private final Reader in;
  private final XMLStreamReader xml;
  private int depth;

  /** Left to decode bytes itself, the JDK's parser prints to standard error. */
  public XmlWalker(ZipFile zip, String name) throws IOException, XMLStreamException {
    this(InputFiles.decoded(ZippedEntry.bounded(zip, name), StandardCharsets.UTF_8), Format.XLSX);
  }

  public XmlWalker(Reader in, Format format) throws XMLStreamException {
    this.in = in;
    this.format = format;
    maxText = format == Format.KML ? 32 << 20 : 1 << 20;
    // Published KML often uses a prefix that it never declares.
    xml = parser(in, format != Format.KML);
  }

  /** Returns the JDK's parser, set to read no DOCTYPE and no entity. */
  public static XMLStreamReader parser(Reader in, boolean checksPrefixes)
      throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, checksPrefixes);
    return factory.createXMLStreamReader(in);
  }

  /** Returns how deep the current element is. */
  public int depth() {
    return depth;
  }

  public int line() {
    return xml.getLocation().getLineNumber();
  }

  /** Moves to the next opening tag, unless the element at a depth ends first. */
  public boolean nextWithin(int level) throws XMLStreamException {
    while (depth >= level && xml.hasNext()) {
      if (step() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  public boolean is(String tag) {
    return tag().equals(tag);
  }

  /** Returns the current element's name, without any prefix. */
  public String tag() {
    String name = xml.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  /** Returns an attribute of the current element, or empty text. */
  public String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  public boolean flag(String name) {
    String value = attribute(name);
    return value.equals("1") || value.equals("true");
  }

  /** Reads all the text in the current element. */
  public String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int level = depth; depth >= level; ) {
      int event = step();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
      if (text.length() > maxText) {
        throw new Refusal(
            "an element holds more than the limit of " + (maxText >> 20) + " MB; simplify it");
      }
    }
    return text.toString();
  }

  /** Hands over the name and text of each element in the current one that holds only text. */
  public void forEachLeaf(BiConsumer<String, String> visitor) throws XMLStreamException {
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
  public String richText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int level = depth; nextWithin(level) && text.length() <= maxText; ) {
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
    if (event == XMLStreamConstants.DTD) {
      throw new Refusal(
          format + " has no DOCTYPE, and entities are not read; remove that declaration");
    }
    if (event == XMLStreamConstants.START_ELEMENT && ++depth > MAX_DEPTH) {
      throw new Refusal("the nesting is deeper than the limit of " + MAX_DEPTH + " levels");
    }
    depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    return event;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
