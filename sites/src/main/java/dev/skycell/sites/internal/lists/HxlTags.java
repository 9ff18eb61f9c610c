package dev.skycell.sites.internal.lists;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A row of tags in the Humanitarian Exchange Language, such as {@code #geo+lat}, which say what
 * each column holds whatever the language of its header.
 *
 * @param tags each column's hashtag and attributes, in lower case and without spaces
 */
record HxlTags(List<String> tags) {
  static final HxlTags NONE = new HxlTags(List.of());

  private static final Pattern TAG = Pattern.compile("#[a-z]\\w*+(?:\\+\\w++)*+");
  private static final Set<String> PEOPLE =
      Set.of("#affected", "#inneed", "#population", "#reached", "#targeted", "#beneficiary");

  /** Any other attribute, such as +f or +hh, may count only some people, or households. */
  private static final Set<String> EVERYONE =
      Set.of("ind individuals people total all num idp idps displaced refugees".split(" "));

  /** Returns a row's tags, if it is a row of tags. People leave remarks among them. */
  static Optional<HxlTags> of(Row row) {
    List<String> cells =
        IntStream.range(0, row.width())
            .mapToObj(column -> row.cell(column).replace(" ", "").toLowerCase(Locale.ROOT))
            .toList();
    List<String> tags =
        cells.stream().map(cell -> TAG.matcher(cell).matches() ? cell : "").toList();
    // No row of data has a tag in place of its position.
    boolean placed =
        tags.stream().anyMatch(tag -> tag.matches("#geo\\+(.*\\+)?(lat|lon|coord)\\b.*"));
    return placed || (!cells.isEmpty() && tags.equals(cells))
        ? Optional.of(new HxlTags(tags))
        : Optional.empty();
  }

  /** Returns a column's tag, or empty text. */
  String tag(int column) {
    return column < tags.size() ? tags.get(column) : "";
  }

  /** Returns whether a column's tag says that it holds a field. */
  boolean marks(int column, Field field) {
    List<String> words = List.of(tag(column).split("\\+"));
    String hashtag = words.get(0);
    List<String> attributes = words.subList(1, words.size());
    return switch (field) {
      case LAT -> hashtag.equals("#geo") && attributes.contains("lat");
      case LON -> hashtag.equals("#geo") && attributes.contains("lon");
      case LATLON -> hashtag.equals("#geo") && attributes.contains("coord");
      case ID -> hashtag.equals("#loc") && (attributes.isEmpty() || attributes.contains("name"));
      case COUNT -> PEOPLE.contains(hashtag) && EVERYONE.containsAll(attributes);
      default -> false;
    };
  }

  /** Returns whether a column counts people, or some of them. */
  boolean countsPeople(int column) {
    return PEOPLE.contains(tag(column).replaceFirst("\\+.*", ""));
  }
}
