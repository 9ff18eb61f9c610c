package dev.skycell.sites.internal.lists.time;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names of the months, in full and cut short, in some widely used languages. */
final class MonthNames {
  private static final List<String> LANGUAGES =
      List.of("de", "fr", "es", "pt", "it", "nl", "tr", "id", "pl", "ru", "uk");

  private MonthNames() {}

  /** Returns the number of the month with a name in lower case, or 0. */
  static int number(String name) {
    for (Month month : Month.values()) {
      if (name.length() >= 3 && month.name().toLowerCase(Locale.ROOT).startsWith(name)) {
        return month.getValue();
      }
    }
    return Translated.NUMBERS.getOrDefault(name, 0);
  }

  /** Loaded only when English will not do, since the languages' data is slow to load. */
  private static final class Translated {
    static final Map<String, Integer> NUMBERS = load();

    private static Map<String, Integer> load() {
      Map<String, Integer> numbers = new HashMap<>();
      for (String language : LANGUAGES) {
        for (Month month : Month.values()) {
          for (TextStyle style :
              List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
            String name = month.getDisplayName(style, Locale.forLanguageTag(language));
            numbers.putIfAbsent(name.toLowerCase(Locale.ROOT).replace(".", ""), month.getValue());
          }
        }
      }
      return Map.copyOf(numbers);
    }
  }
}
