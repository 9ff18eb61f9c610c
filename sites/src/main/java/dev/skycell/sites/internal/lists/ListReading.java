package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.text.InputFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a list was read, or how far that got, for a front end that lets its user mend it.
 *
 * @param columns the header, or the headers, that each field was read from
 * @param snapshots if it is a series, its times as they are written, in order if they have one
 * @param snapshot the one of those that was read
 */
public record ListReading(
    Role role,
    String file,
    List<String> headers,
    Map<String, String> columns,
    List<String> snapshots,
    Optional<String> snapshot) {

  /** Returns the reading of a list of which only the headers are known. */
  static ListReading ofHeaders(Role role, InputFile file, List<String> headers) {
    return new ListReading(role, file.describe(), headers, Map.of(), List.of(), Optional.empty());
  }

  /** Returns the fields that a column can be named for. */
  public List<String> fields() {
    return role.fields().stream().map(Field::label).toList();
  }
}
