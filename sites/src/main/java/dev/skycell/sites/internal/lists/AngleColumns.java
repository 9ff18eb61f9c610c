package dev.skycell.sites.internal.lists;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns that complete a latitude or a longitude; -1 for each that a table lacks.
 *
 * @param minutes whole or decimal minutes
 * @param seconds whole or decimal seconds
 * @param hemisphere N, S, E or W
 */
record AngleColumns(int minutes, int seconds, int hemisphere) {
  private static final String DEGREES = "(degrees|degree|deg|grad|dd|d)";

  static AngleColumns find(Header header, Field axis, List<Row> sample) {
    int degrees = header.column(axis);
    List<String> names = header.normalised();
    String stem =
        "("
            + (axis == Field.LAT ? "lat|latitude|" : "lon|long|lng|longitude|")
            + names.get(degrees).replaceFirst(DEGREES + "$", "")
            + ")";
    Finder finder = new Finder(header, degrees, stem);
    // Beside decimal degrees minutes only repeat them, and beside a "max" a "min" is a least value.
    boolean whole =
        sample.stream().noneMatch(row -> row.cell(degrees).matches(".*\\d\\D+0*[1-9].*"))
            && finder.column("max") < 0;
    int minutes = whole ? finder.column("minutes|minute|minuten|mins|min|mn|mm|m") : -1;
    int seconds = minutes < 0 ? -1 : finder.column("seconds|second|sekunden|secs|sec|sek|ss|s");
    String letters =
        axis == Field.LAT ? "ns|sn|nors|northsouth" : "ew|we|eo|oe|ow|wo|eorw|eastwest";
    int hemisphere = finder.column("direction|dir|hemisphere|hemi|hem|ref|h|" + letters);
    if (hemisphere < 0) {
      hemisphere =
          IntStream.range(0, names.size())
              .filter(column -> names.get(column).matches(letters))
              .findFirst()
              .orElse(-1);
    }
    // A "direction" may as well be an antenna's bearing.
    int candidate = hemisphere;
    String values = axis == Field.LAT ? "(?i)N|S|north|south" : "(?i)E|W|O|east|west";
    boolean bare = candidate >= 0 && names.get(candidate).matches("direction|dir|ref|h");
    boolean lettered =
        bare
            ? minutes >= 0 && sample.stream().allMatch(row -> row.cell(candidate).matches(values))
            : sample.stream().anyMatch(row -> row.cell(candidate).matches("\\p{L}+"));
    return new AngleColumns(minutes, seconds, lettered ? hemisphere : -1);
  }

  /** Returns whether whole degrees are followed by an unused column that may be their minutes. */
  boolean mayMissMinutes(Header header, Field axis, List<Row> sample) {
    int degrees = header.column(axis);
    return minutes < 0
        && !sample.isEmpty()
        && !header.columns().containsValue(degrees + 1)
        && sample.stream()
            .allMatch(
                row ->
                    row.cell(degrees).matches("[-+]?\\d+")
                        && row.cell(degrees + 1).matches("[0-5]?\\d([.,]\\d+)?"));
  }

  List<Integer> columns() {
    return Stream.of(minutes, seconds, hemisphere).filter(column -> column >= 0).toList();
  }

  private record Finder(Header header, int degrees, String stem) {
    /** Finds a part that is named with the axis, or named alone just after the degrees. */
    int column(String words) {
      List<String> names = header.normalised();
      String part = "(" + words + ")";
      int next =
          header.columns().values().stream()
              .filter(column -> column > degrees)
              .reduce(Math.min(names.size(), degrees + 4), Math::min);
      return IntStream.concat(
              IntStream.range(0, names.size())
                  .filter(column -> !names.get(column).matches(part))
                  .filter(column -> names.get(column).matches(stem + part + "|" + part + stem)),
              IntStream.range(degrees + 1, next).filter(column -> names.get(column).matches(part)))
          .filter(column -> !header.columns().containsValue(column))
          .findFirst()
          .orElse(-1);
    }
  }
}
