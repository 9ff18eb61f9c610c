package dev.skycell.sites.internal.airspace;

import dev.skycell.sites.internal.text.Place;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A zone as its file gives it. Most of a file's zones are far away, so what is costly is put off.
 *
 * @param place where it is in the file
 * @param drawing its shapes
 * @param keys the names of its properties
 * @param properties makes its properties, as text
 * @param lower its lower limit, if the format has a place for one outside the properties
 * @param datumDoubt why it may be far from where it is drawn, if its datum could not be shifted
 */
public record PublishedZone(
    Place place,
    Drawing drawing,
    Set<String> keys,
    Supplier<Map<String, String>> properties,
    Optional<Limit> lower,
    Optional<String> datumDoubt) {
  /** Makes a zone of a format that is always in WGS 84. */
  static PublishedZone of(
      Place place, Drawing drawing, Map<String, String> properties, Optional<Limit> lower) {
    return new PublishedZone(
        place, drawing, properties.keySet(), () -> properties, lower, Optional.empty());
  }
}
