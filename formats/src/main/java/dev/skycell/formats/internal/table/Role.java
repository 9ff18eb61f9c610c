package dev.skycell.formats.internal.table;

import java.util.List;
import java.util.stream.Stream;

/** What a file lists. */
public enum Role {
  USERS("users", pointsWith(Field.COUNT, Field.WILLINGNESS, Field.WEIGHT)),
  STATIONS("stations", pointsWith(Field.BANDWIDTH, Field.POWER, Field.CHANNELS)),
  ZONES("zones", Field.CEILING);

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // It is unmodifiable.
  private final List<Field> fields;

  Role(String label, Field... fields) {
    this.label = label;
    this.fields = List.of(fields);
  }

  private static Field[] pointsWith(Field... own) {
    return Stream.concat(
            Stream.of(
                Field.ID,
                Field.LAT,
                Field.LON,
                Field.LATLON,
                Field.LONLAT,
                Field.WKT,
                Field.X,
                Field.Y,
                Field.Z),
            Stream.of(own))
        .toArray(Field[]::new);
  }

  public String label() {
    return label;
  }

  List<Field> fields() {
    return fields;
  }
}
