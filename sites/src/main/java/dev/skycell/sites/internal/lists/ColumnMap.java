package dev.skycell.sites.internal.lists;

import dev.skycell.formats.site.InputException;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The user's own {@code FIELD=HEADER} pairs. A field may carry a file's prefix, as in {@code
 * users.id}.
 */
public final class ColumnMap {
  private static final Pattern KEY =
      Pattern.compile("(?:(users|stations|zones)\\.)?(.*)", Pattern.DOTALL);
  private static final Pattern TIER = Pattern.compile("willingness(\\d{1,2})");

  private record Pair(String typed, @Nullable String role, String field, String header) {}

  private final List<Pair> pairs = new ArrayList<>();
  private final Set<Pair> used = new HashSet<>();

  public ColumnMap(Map<String, String> headerByField) {
    headerByField.forEach(
        (key, header) -> {
          Matcher parts = KEY.matcher(key.toLowerCase(Locale.ROOT));
          String name = parts.matches() ? Field.normalise(parts.group(2)) : "";
          String typed = Setting.COLUMN.mention(key + "=" + header);
          String field =
              TIER.matcher(name).matches()
                  ? name
                  : Stream.of(Field.values())
                      .filter(known -> known.label().equals(name) || known.match(name).isPresent())
                      .findFirst()
                      .map(Field::label)
                      .orElseThrow(
                          () ->
                              new InputException(
                                  typed,
                                  "unknown field; "
                                      + Text.suggest(
                                          name,
                                          Stream.of(Field.values()).map(Field::label).toList())));
          pairs.add(new Pair(typed, parts.group(1), field, header));
        });
  }

  /** Returns the column that the user named for a field, or -1 if none or if this file lacks it. */
  public int find(Role role, String field, List<String> headers) {
    for (Pair pair : pairsFor(role, field)) {
      if (pair.header().isEmpty()) {
        break;
      }
      int column = indexOf(pair.header(), headers);
      if (column >= 0) {
        used.add(pair);
        return column;
      }
    }
    return -1;
  }

  /** Returns whether a field is to be left out, as {@code z=} asks, unless a column is named. */
  public boolean omits(Role role, String field) {
    return pairsFor(role, field).stream().anyMatch(pair -> pair.header().isEmpty());
  }

  /** A pair for this file alone goes before one for every file. */
  private List<Pair> pairsFor(Role role, String field) {
    return pairs.stream()
        .filter(pair -> pair.field().equals(field))
        .filter(pair -> pair.role() == null || pair.role().equals(role.label()))
        .sorted(Comparator.comparing(pair -> pair.role() == null))
        .toList();
  }

  private static int indexOf(String header, List<String> headers) {
    int exact = headers.indexOf(header);
    String wanted = Field.normalise(header);
    return exact >= 0 || wanted.isEmpty()
        ? exact
        : headers.stream().map(Field::normalise).toList().indexOf(wanted);
  }

  /** Fails on a pair that no file had a column for, which is most likely a slip. */
  public void requireAllUsed() {
    for (Pair pair : pairs) {
      if (!used.contains(pair) && !pair.header().isEmpty()) {
        throw new InputException(
            pair.typed(),
            "no file that can have this field has a column "
                + Text.quote(pair.header())
                + "; check the spelling");
      }
    }
  }
}
