package dev.skycell.server.internal;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.internal.output.Output;
import dev.skycell.formats.internal.output.PlanFormat;
import dev.skycell.formats.internal.report.BaseMap;
import dev.skycell.planning.internal.Result;
import dev.skycell.sites.internal.text.Faults;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The routes for a finished job's files, which are those that {@code solve} writes. */
record OutputRoutes(Jobs jobs, Setup setup) {
  private static final String STEM = "plan";

  void list(Context context) {
    Result result = jobs.get(context.pathParam("id")).result();
    Bodies.send(
        context,
        object(
            "outputs",
            Stream.of(PlanFormat.values()).map(format -> describe(format, result)).toList()));
  }

  private Map<String, Object> describe(PlanFormat format, Result result) {
    Map<String, Object> json =
        object("format", format.extension(), "files", List.of(), "notices", List.of());
    try {
      if (format == PlanFormat.HTML) {
        // Its charts take further searches, so they wait until it is asked for.
        json.put("files", List.of(STEM + ".html"));
      } else {
        Output output = output(format, result);
        json.put("files", output.files().stream().map(Output.NamedFile::name).toList());
        json.put("notices", Notices.toJson(output.notices()));
      }
    } catch (IllegalArgumentException e) {
      json.put("reason", Notices.toJson(Faults.notice(e)));
    }
    return json;
  }

  void get(Context context) {
    Result result = jobs.get(context.pathParam("id")).result();
    String name = context.pathParam("file");
    Output.NamedFile file =
        Stream.of(PlanFormat.values())
            .filter(format -> name.startsWith(STEM) && name.endsWith("." + format.extension()))
            .flatMap(format -> output(format, result).files().stream())
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        HttpStatus.NOT_FOUND,
                        "the job has no output "
                            + Text.quote(name)
                            + "; its outputs list the names"));
    byte[] contents = Bodies.bytes(file.contents());
    Bodies.attachment(context, name, "application/octet-stream").result(contents);
  }

  private Output output(PlanFormat format, Result result) {
    format
        .objection(result.site())
        .ifPresent(
            why -> {
              throw Place.of(STEM + "." + format.extension()).fault(why);
            });
    Optional<BaseMap> baseMap =
        setup.tiles().flatMap(Tiles::remote).filter(tiles -> result.site().map().isPresent());
    return format.output(result, STEM + "." + format.extension(), setup.flags(), baseMap);
  }
}
