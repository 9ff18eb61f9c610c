package dev.skycell.sites.internal.lists;

import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.text.Text;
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
                Field.Z,
                Field.TIME),
            Stream.of(own))
        .toArray(Field[]::new);
  }

  public String label() {
    return label;
  }

  /** Mentions the setting that reads a field of this list from a column. */
  String flag(Field field, String header) {
    return Setting.COLUMN.mention(
        (field == Field.Z ? label + "." : "") + field.label() + "=" + Text.shellWord(header));
  }

  /** Says how to leave a field out. People's heights must not take the towers' with them. */
  String wayToOmit(Field field) {
    return "leave it out with "
        + (field == Field.Z && this == USERS
            ? Setting.COLUMN.mention("users.z=")
                + ", or for the towers too with "
                + Setting.COLUMN.mention("z=")
            : Setting.COLUMN.mention(field.label() + "="));
  }

  List<Field> fields() {
    return fields;
  }
}
