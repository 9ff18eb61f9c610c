package dev.skycell.formats.internal.markup;

import dev.skycell.sites.internal.text.Text;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The markup that the reports and KML share. */
public final class Html {
  private Html() {}

  /** Returns an element whose content is already markup. */
  public static String tag(String name, String content) {
    return "<" + name + ">" + content + "</" + name + ">";
  }

  /**
   * Returns some sentences, escaped, as a bulleted list with markup round it; or nothing if there
   * are none.
   */
  public static String list(String before, List<String> sentences, String after) {
    String items = sentences.stream().map(Text::markup).collect(Collectors.joining("</li><li>"));
    return sentences.isEmpty() ? "" : before + tag("ul", tag("li", items)) + after;
  }

  /** Returns the entries of a description list, a line each. */
  public static String facts(Map<String, String> facts) {
    return facts.entrySet().stream()
        .map(
            fact -> tag("dt", Text.markup(fact.getKey())) + tag("dd", Text.markup(fact.getValue())))
        .map(entry -> tag("div", entry))
        .collect(Collectors.joining("\n"));
  }
}
