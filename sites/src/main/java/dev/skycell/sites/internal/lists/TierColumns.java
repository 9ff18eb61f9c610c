package dev.skycell.sites.internal.lists;

import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the column that holds each tier's willingness, named by the tier's rate or by its place.
 */
final class TierColumns {
  private static final Pattern NAME =
      Pattern.compile(
          "(?U)(?:willingness(?:\\W*to\\W*pay)?|wtp|w|prices?|pays?|tier|)[\\W_]*(?:at|for)?[\\W_]*(tier)?[\\W_]*([0-9]+(?:[.,_][0-9]+)?)[\\W_]*(mbps|mbit/s|kbps|)[\\W_]*(?:willingness|wtp|price)?");

  /** A number alone, or with "at" or "for", could head anything. */
  private static final Pattern EVIDENCE = Pattern.compile("w|price|pay|tier|bps|bit");

  private TierColumns() {}

  /** Returns a column for each tier, or none. */
  static List<Integer> find(Header header, List<Double> tiersMbps, ColumnMap map) {
    List<Integer> mapped =
        IntStream.rangeClosed(1, tiersMbps.size())
            .mapToObj(k -> map.find(Role.USERS, "willingness" + k, header.names()))
            .toList();
    if (!mapped.contains(-1)) {
      return mapped;
    }
    if (mapped.stream().anyMatch(column -> column >= 0)) {
      throw header.fault(
          "tier "
              + (mapped.indexOf(-1) + 1)
              + " has no column; add "
              + Setting.COLUMN.mention("willingness" + (mapped.indexOf(-1) + 1) + "=HEADER"));
    }
    if (map.omits(Role.USERS, Field.WILLINGNESS.label())) {
      return List.of();
    }
    Map<Double, Integer> byNumber = new TreeMap<>();
    boolean rates = false;
    boolean repeated = false;
    for (int column = 0; column < header.names().size(); column++) {
      String name = header.name(column).toLowerCase(Locale.ROOT);
      Matcher parts = NAME.matcher(name);
      if (parts.matches()
          && EVIDENCE.matcher(name).find()
          && !header.columns().containsValue(column)) {
        double number = Double.parseDouble(parts.group(2).replaceAll("[,_]", "."));
        repeated |=
            byNumber.put(parts.group(3).equals("kbps") ? number / 1000 : number, column) != null;
        rates |= !parts.group(3).isEmpty();
      }
    }
    List<Double> places =
        IntStream.rangeClosed(1, tiersMbps.size()).mapToObj(k -> (double) k).toList();
    if (byNumber.isEmpty()) {
      return List.of();
    }
    if (!repeated
        && byNumber.keySet().containsAll(tiersMbps)
        && (rates || byNumber.size() == tiersMbps.size())) {
      return tiersMbps.stream().map(byNumber::get).toList();
    }
    if (!repeated && !rates && byNumber.keySet().equals(Set.copyOf(places))) {
      return List.copyOf(byNumber.values());
    }
    throw header.fault(
        "the willingness columns "
            + byNumber.values().stream().map(column -> Text.quote(header.name(column))).toList()
            + " do not match the "
            + Text.count(tiersMbps.size(), "tier")
            + " one to one; name them by rate, as 'willingness 2 Mbps', or map each with "
            + Setting.COLUMN.mention("willingness1=HEADER")
            + "; "
            + Setting.COLUMN.mention("willingness=")
            + " leaves them out");
  }
}
