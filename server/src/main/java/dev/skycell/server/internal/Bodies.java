package dev.skycell.server.internal;

import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.json.JsonReader;
import dev.skycell.sites.internal.json.JsonWriter;
import dev.skycell.sites.internal.project.Project;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.TextFile;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Reads and writes the bodies of requests and answers. */
record Bodies(int maxBytes) {
  private static final Place REQUEST = Place.of("the request");

  Json json(Context context) throws IOException {
    byte[] bytes =
        context.req().getContentLengthLong() > maxBytes
            ? null
            : context.req().getInputStream().readNBytes(maxBytes + 1);
    if (bytes == null || bytes.length > maxBytes) {
      throw new Refusal(
          HttpStatus.CONTENT_TOO_LARGE,
          "the request is over the limit of "
              + Limits.size(maxBytes)
              + "; upload long lists as files, and name those");
    }
    return JsonReader.read(TextFile.of(REQUEST, bytes));
  }

  Project project(Context context) throws IOException {
    return Project.of(json(context));
  }

  static void send(Context context, Map<String, Object> json) {
    context.contentType("application/json").result(bytes(JsonWriter.document(json)));
  }

  static byte[] bytes(OutputFile.Contents contents) {
    return OutputFile.text(contents).getBytes(StandardCharsets.UTF_8);
  }

  /** Marks an answer as a file to save, so that no browser shows it as a page of this server. */
  static Context attachment(Context context, String name, String type) {
    String encoded =
        URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20").replace("*", "%2A");
    return context
        .contentType(type)
        .header("Content-Disposition", "attachment; filename*=UTF-8''" + encoded);
  }
}
