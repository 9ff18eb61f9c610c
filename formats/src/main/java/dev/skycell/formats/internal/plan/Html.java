package dev.skycell.formats.internal.plan;

import dev.skycell.formats.internal.text.Text;
import java.util.List;
import java.util.stream.Collectors;

/** The HTML that a report and a KML description share. */
final class Html {
  private Html() {}

  /** Returns a bulleted list, in which each sentence stays text whatever it holds. */
  static String list(List<String> sentences) {
    return sentences.stream()
        .map(Text::markup)
        .collect(Collectors.joining("</li><li>", "<ul><li>", "</li></ul>"));
  }
}
