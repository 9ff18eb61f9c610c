package dev.skycell.sites.internal.airspace;

import dev.skycell.sites.internal.lists.Field;
import dev.skycell.sites.internal.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what a zone is called among its properties. */
public final class ZoneNames {
  /** The keys that may hold a name, best first: the usual ones, others with "name", then ids. */
  private static final List<Pattern> KEYS =
      Stream.of(
              "name",
              "zonename",
              "title",
              "nom",
              "nombre",
              "nome",
              "naam",
              "label",
              "apt1name",
              "facility",
              "(area|airspace|site|full|txt|zone)nam?e?|name(of)?(area|airspace|zone|site|txt|en|eng)",
              "bezeichnu(ng)?|na[mv]n|nimi|nazwa|n[aá]z[eo]v|naziv|denominaci[oó]n|libell[eé]|名称",
              // The name of the zone's owner, region or source is not its own.
              "(?!.*(file|layer|user|author|contact|owner|agency|country|state|county|source|type|class|style))"
                  + "(name.*|.*name|nom(zone|site).*)",
              "identifier",
              "designator",
              "ident(txt)?",
              "apt1faaid",
              "id")
          .map(Pattern::compile)
          .toList();

  private static final int LONGEST = 120;

  private final List<String> keys;

  /** Takes the names of all the file's properties. */
  public ZoneNames(List<String> all) {
    keys =
        all.stream()
            .filter(ZoneNames::isName)
            .sorted(Comparator.comparingInt(ZoneNames::rank))
            .toList();
  }

  static boolean isName(String key) {
    return rank(key) < KEYS.size();
  }

  private static int rank(String key) {
    String plain = Field.normalise(key);
    return IntStream.range(0, KEYS.size())
        .filter(rank -> KEYS.get(rank).matcher(plain).matches())
        .findFirst()
        .orElse(KEYS.size());
  }

  /** Returns what a zone is called. */
  public Optional<String> of(Map<String, String> zone) {
    return keys.stream().flatMap(key -> tidy(zone.getOrDefault(key, "")).stream()).findFirst();
  }

  /** Returns a name that is fit to print: on one line, and not too long. */
  public static Optional<String> tidy(String name) {
    String line = Text.printable(name.replaceAll("[\\s\\h]+", " ")).strip();
    return line.codePointCount(0, line.length()) > LONGEST
        ? Optional.of(line.substring(0, line.offsetByCodePoints(0, LONGEST)) + "...")
        : Optional.of(line).filter(text -> !text.isEmpty());
  }
}
