package dev.skycell.server.internal;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the app's page, and the scripts and styles that it shares, from the jars. */
final class Pages {
  /** Where each folder of the site is among the resources. The first that fits is taken. */
  private static final List<Map.Entry<String, String>> FOLDERS =
      List.of(
          Map.entry("/drawing/", "/dev/skycell/formats/internal/drawing/"),
          Map.entry("/leaflet/", "/META-INF/resources/webjars/leaflet/1.9.4/dist/"),
          Map.entry("/", "/dev/skycell/server/app/"));

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "map", "application/json",
          "svg", "image/svg+xml",
          "png", "image/png");

  /** Plain words between slashes and dots, so no path leads out of its folder. */
  private static final Pattern PATH =
      Pattern.compile("(?:/[\\w-]+){1,4}(?:\\.[\\w-]+){0,3}\\.(\\w+)");

  private Pages() {}

  static void serve(Context context) throws IOException {
    String path = context.path().equals("/") ? "/index.html" : context.path();
    Matcher parts = PATH.matcher(path);
    String type = parts.matches() ? TYPES.get(parts.group(1)) : null;
    if (type == null) {
      throw noSuchRoute();
    }
    Map.Entry<String, String> folder =
        FOLDERS.stream().filter(each -> path.startsWith(each.getKey())).findFirst().orElseThrow();
    context
        .contentType(type)
        .result(resource(folder.getValue() + path.substring(folder.getKey().length())));
  }

  static byte[] resource(String name) throws IOException {
    try (InputStream in = Pages.class.getResourceAsStream(name)) {
      if (in == null) {
        throw noSuchRoute();
      }
      return in.readAllBytes();
    }
  }

  static Refusal noSuchRoute() {
    return new Refusal(
        HttpStatus.NOT_FOUND,
        "there is no such route; GET /api/v1/openapi.json lists them, with their methods");
  }
}
