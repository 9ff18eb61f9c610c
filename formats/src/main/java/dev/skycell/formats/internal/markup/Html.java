package dev.skycell.formats.internal.markup;

import dev.skycell.sites.internal.text.Text;
import java.util.List;
import java.util.stream.Collectors;

/** The HTML that a report and a KML description share. */
public final class Html {
  private Html() {}

  /** Returns a bulleted list, in which each sentence stays text whatever it holds. */
  public static String list(List<String> sentences) {
    return sentences.stream()
        .map(Text::markup)
        .collect(Collectors.joining("</li><li>", "<ul><li>", "</li></ul>"));
  }
}
