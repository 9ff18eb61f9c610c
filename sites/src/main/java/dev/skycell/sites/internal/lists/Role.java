package dev.skycell.sites.internal.lists;

import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** What a file lists. */
public enum Role {
  USERS,
  STATIONS,
  BASES,
  ZONES;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Mentions the setting that reads a field of this list from a column. */
  String flag(Field field, String header) {
    return Setting.COLUMN.mention(
        (field == Field.Z ? label() + "." : "") + field.label() + "=" + Text.shellWord(header));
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

  /** Returns the fields of a list of points, in the order in which they claim columns. */
  List<Field> fields() {
    List<Field> fields = new ArrayList<>(EnumSet.range(Field.ID, Field.Z));
    fields.add(Field.TIME);
    if (this == BASES) {
      fields.remove(Field.Z);
      return fields;
    }
    fields.addAll(
        this == USERS
            ? List.of(Field.COUNT, Field.WILLINGNESS, Field.WEIGHT)
            : List.of(Field.BANDWIDTH, Field.POWER, Field.CAPACITY, Field.CHANNELS));
    return fields;
  }
}
