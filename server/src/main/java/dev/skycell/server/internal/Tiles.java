package dev.skycell.server.internal;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.internal.report.BaseMap;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** A base map: another server's, which the page fetches from, or a file that this one serves. */
public final class Tiles {
  private static final int USUAL_MAX_ZOOM = 19;

  private final Optional<BaseMap> remote;
  private final Optional<PmTiles> local;
  private final String attribution;

  private Tiles(Optional<BaseMap> remote, Optional<PmTiles> local, String attribution) {
    this.remote = remote;
    this.local = local;
    this.attribution = attribution;
  }

  /** Checks an address, or the start of a PMTiles file. */
  public static Tiles of(String source, Optional<String> attribution) {
    if (source.contains("://") || source.contains("{z}")) {
      BaseMap map = BaseMap.of(source, attribution);
      return new Tiles(Optional.of(map), Optional.empty(), map.attribution());
    }
    PmTiles file = new PmTiles(Place.of(Setting.TILES).check(() -> Path.of(source)));
    return new Tiles(Optional.empty(), Optional.of(file), attribution.orElseGet(file::attribution));
  }

  Optional<BaseMap> remote() {
    return remote;
  }

  Map<String, Object> toJson(String key) {
    Map<String, Object> json =
        object(
            "url",
                remote.map(BaseMap::template).orElse(Server.API + "/tiles/{z}/{x}/{y}?key=" + key),
            "attribution", attribution,
            "minZoom", local.map(PmTiles::minZoom).orElse(0),
            "maxZoom", local.map(PmTiles::maxZoom).orElse(USUAL_MAX_ZOOM));
    local.ifPresent(file -> json.put("bounds", file.bounds()));
    return json;
  }

  static void serve(Optional<Tiles> tiles, Context context) throws IOException {
    PmTiles file =
        tiles
            .flatMap(known -> known.local)
            .orElseThrow(
                () ->
                    new Refusal(
                        HttpStatus.NOT_FOUND, "the server was started with no file of tiles"));
    file.tile(number(context, "z"), number(context, "x"), number(context, "y"))
        .ifPresentOrElse(
            image ->
                context
                    .contentType(file.type())
                    .header("Cache-Control", "private, max-age=86400")
                    .result(image),
            () -> context.status(HttpStatus.NO_CONTENT));
  }

  private static int number(Context context, String name) {
    String text = context.pathParam(name);
    if (!text.matches("-?\\d{1,9}")) {
      throw Place.of(name).fault(Text.quote(text) + " is not a tile's number");
    }
    return Integer.parseInt(text);
  }
}
