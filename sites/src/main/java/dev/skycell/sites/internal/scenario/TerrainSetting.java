package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.Overrides;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.terrain.TileSet;
import dev.skycell.sites.internal.text.Place;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A scenario's {@code terrain}, with the flags that override it.
 *
 * @param files the rasters
 * @param stepMetres the distance between the samples along a link
 * @param metresPerUnit the unit of heights that declare none
 */
record TerrainSetting(List<Path> files, double stepMetres, OptionalDouble metresPerUnit) {

  /** Returns the setting, or nothing if the ground is flat. */
  static Optional<TerrainSetting> of(Given given, Function<String, Path> locator) {
    Overrides overrides = given.overrides();
    Optional<Json> stated = given.stated(Setting.TERRAIN);
    List<String> keys = Stream.concat(Stream.of("file"), Given.keys("terrain").stream()).toList();
    Optional<Json> details = stated.filter(Json::isObject).map(json -> json.only(keys));
    List<Path> files = overrides.terrainFiles();
    if (files.isEmpty() && stated.isPresent()) {
      files = named(details.map(json -> json.get("file")).orElse(stated.get()), locator);
    }
    if (files.isEmpty()) {
      if (overrides.terrainStepMetres().isPresent() || overrides.terrainUnit().isPresent()) {
        throw Place.of(
                overrides.terrainUnit().isPresent() ? Setting.TERRAIN_UNIT : Setting.TERRAIN_STEP)
            .fault(
                "there is no terrain; add "
                    + Setting.TERRAIN.mention("FILE")
                    + ", or leave this out");
      }
      return Optional.empty();
    }
    Optional<Double> unit =
        overrides
            .terrainUnit()
            .map(name -> TileSet.unit(Place.of(Setting.TERRAIN_UNIT), name))
            .or(
                () ->
                    given
                        .stated(Setting.TERRAIN_UNIT)
                        .map(json -> TileSet.unit(json, json.text())));
    return Optional.of(
        new TerrainSetting(
            files,
            given.numberOrUsual(Setting.TERRAIN_STEP),
            unit.map(OptionalDouble::of).orElse(OptionalDouble.empty())));
  }

  private static List<Path> named(Json value, Function<String, Path> locator) {
    List<Json> names = value.isArray() ? value.items() : List.of(value);
    if (names.isEmpty()) {
      throw value.fault("there is no file; name a raster, or leave the key out for flat ground");
    }
    return names.stream().map(name -> name.check(() -> locator.apply(name.text()))).toList();
  }
}
