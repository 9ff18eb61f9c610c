package dev.skycell.server.internal;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The routes for uploads. */
record FileRoutes(Uploads uploads) {
  void list(Context context) throws IOException {
    List<Map<String, Object>> files = new ArrayList<>();
    for (String name : uploads.names()) {
      try {
        files.add(describe(name));
      } catch (NoSuchFileException e) {
        // It has just been deleted.
      }
    }
    Bodies.send(context, object("files", files, "changes", uploads.changes()));
  }

  void put(Context context) throws IOException {
    String name = context.pathParam("name");
    uploads.put(name, context.req().getContentLengthLong(), context.req().getInputStream());
    Bodies.send(context, describe(name));
  }

  void get(Context context) throws IOException {
    String name = context.pathParam("name");
    InputStream contents = Files.newInputStream(uploads.get(name));
    Bodies.attachment(context, name, "application/octet-stream").result(contents);
  }

  void delete(Context context) throws IOException {
    uploads.delete(context.pathParam("name"));
    context.status(HttpStatus.NO_CONTENT);
  }

  private Map<String, Object> describe(String name) throws IOException {
    Path file = uploads.folder().file(name);
    return object(
        "name",
        name,
        "bytes",
        Files.size(file),
        "kind",
        FileKind.of(file, uploads.folder()).label());
  }
}
