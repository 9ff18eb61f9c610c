package dev.skycell.formats.internal.report;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A server of map tiles, which a report's reader will fetch from.
 *
 * @param template an http or https address with {z}, {x} and {y} in it
 * @param origin its scheme, host and port
 * @param attribution whom the tiles are owed to
 */
public record BaseMap(String template, String origin, String attribution) {
  /** Checks an address. Without an attribution, the server is credited. */
  public static BaseMap of(Site site, String template, Optional<String> attribution) {
    if (site.map().isEmpty()) {
      throw Place.of(Setting.TILES)
          .fault(
              "a base map needs a scenario in latitude and longitude, and this one is in metres");
    }
    return of(template, attribution);
  }

  /** Does the same for a map of any site. */
  public static BaseMap of(String template, Optional<String> attribution) {
    URI uri = parsed(template.replace("{s}", "a").replaceAll("\\{[zxy]}", "0"));
    if (uri == null
        || !Stream.of("{z}", "{x}", "{y}").allMatch(template::contains)
        || !List.of("http", "https").contains(String.valueOf(uri.getScheme()))
        || !String.valueOf(uri.getRawAuthority()).matches("[A-Za-z0-9.-]+(:\\d+)?")
        || uri.getHost() == null) {
      throw new InputException(
          Setting.TILES.mention(),
          "cannot use " + Text.quote(template) + "; write it like https://HOST/{z}/{x}/{y}.png");
    }
    String host = uri.getHost();
    return new BaseMap(
        template.replace("{s}", "a"),
        uri.getScheme() + "://" + uri.getRawAuthority(),
        attribution.orElse(
            ("." + host).endsWith(".openstreetmap.org")
                ? "© OpenStreetMap contributors"
                : "Base map: " + host));
  }

  private static @Nullable URI parsed(String address) {
    try {
      return new URI(address);
    } catch (URISyntaxException e) {
      return null;
    }
  }
}
