package dev.skycell.formats.internal.scenario;

import dev.skycell.formats.internal.json.Json;
import dev.skycell.formats.internal.raster.TileSet;
import dev.skycell.formats.internal.text.Place;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Overrides;
import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Terrain;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A scenario's {@code terrain}, with the flags that override it.
 *
 * @param files the rasters
 * @param stepMetres the distance between the samples along a link
 * @param metresPerUnit the unit of heights that declare none
 */
record TerrainSetting(List<Path> files, double stepMetres, OptionalDouble metresPerUnit) {

  /** Returns the setting, or nothing if the ground is flat. */
  static Optional<TerrainSetting> of(
      Optional<Json> stated, Optional<Path> scenario, Overrides overrides) {
    Optional<Json> details =
        stated.filter(Json::isObject).map(json -> json.only(List.of("file", "stepMetres", "unit")));
    List<Path> files = overrides.terrainFiles();
    if (files.isEmpty() && stated.isPresent()) {
      files =
          named(details.map(json -> json.get("file")).orElse(stated.get()), scenario.orElseThrow());
    }
    if (files.isEmpty()) {
      if (overrides.terrainStepMetres().isPresent() || overrides.terrainUnit().isPresent()) {
        throw new InputException(
            overrides.terrainUnit().isPresent() ? "--terrain-unit" : "--terrain-step",
            "there is no terrain; add --terrain FILE, or leave this out");
      }
      return Optional.empty();
    }
    double step =
        overrides
            .terrainStepMetres()
            .map(metres -> step(Place.of("--terrain-step"), metres))
            .or(
                () ->
                    details
                        .flatMap(json -> json.find("stepMetres"))
                        .map(json -> step(json, json.number())))
            .orElse(Terrain.DEFAULT_STEP_METRES);
    Optional<Double> unit =
        overrides
            .terrainUnit()
            .map(name -> TileSet.unit(Place.of("--terrain-unit"), name))
            .or(
                () ->
                    details
                        .flatMap(json -> json.find("unit"))
                        .map(json -> TileSet.unit(json, json.text())));
    return Optional.of(
        new TerrainSetting(
            files, step, unit.map(OptionalDouble::of).orElse(OptionalDouble.empty())));
  }

  private static List<Path> named(Json value, Path scenario) {
    List<Json> names = value.isArray() ? value.items() : List.of(value);
    if (names.isEmpty()) {
      throw value.fault("there is no file; name a raster, or leave the key out for flat ground");
    }
    return names.stream()
        .map(name -> name.check(() -> scenario.resolveSibling(name.text())))
        .toList();
  }

  private static double step(Place place, double metres) {
    return place.check(() -> Require.between("the step in metres", metres, 1, 1000));
  }
}
