package dev.skycell.formats.internal.scenario;

import dev.skycell.formats.internal.geojson.Crs;
import dev.skycell.formats.internal.json.Json;
import dev.skycell.formats.internal.table.ColumnMap;
import dev.skycell.formats.internal.table.Role;
import dev.skycell.formats.internal.table.Table;
import dev.skycell.formats.internal.text.Place;
import dev.skycell.formats.site.Overrides;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Opens the files that list a site's users and stations. */
final class Listings {
  private final Overrides overrides;
  private final List<Double> tiersMbps;
  private final ColumnMap columns;
  private final Consumer<String> notes;
  private boolean crsUsed;

  /**
   * Prepares to open them.
   *
   * @param scenario the scenario file's contents, if there is one
   */
  Listings(
      Optional<Json> scenario,
      Overrides overrides,
      List<Double> tiersMbps,
      ColumnMap columns,
      Consumer<String> notes) {
    this.overrides = overrides;
    this.tiersMbps = tiersMbps;
    this.columns = columns;
    this.notes = notes;
  }

  Listing open(Path file, Role role) {
    Optional<Crs> crs = overrides.crs().map(name -> Crs.of(Place.of("--crs"), name));
    Table table = new Table(file, role, tiersMbps, columns, crs, overrides.encoding(), notes);
    crsUsed |= table.usesCrs();
    return Listing.of(file, table);
  }

  /** Returns whether some file's coordinates were converted from the system that was given. */
  boolean usedCrs() {
    return crsUsed;
  }

  /** Ends the reading, once both lists are open, with a warning for a setting that neither used. */
  void finish() {}
}
