package dev.skycell.server.internal;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.internal.report.BaseMap;
import dev.skycell.internal.settings.Setting;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A running server, on the loopback address only. Closing it removes its uploads. */
public final class Server implements AutoCloseable {
  static final String API = "/api/v1";
  private static final String HOST = "127.0.0.1";

  private final Setup setup;
  private final Uploads uploads;
  private final Guard guard;
  private final Jobs jobs;
  private final Javalin javalin;

  /**
   * Starts one.
   *
   * @param file the scenario or project file to open
   * @param settings what overrides that. The files of both are copied into the uploads
   */
  public static Server start(Setup setup, Optional<Path> file, Map<Setting, List<String>> settings)
      throws IOException {
    Uploads uploads = new Uploads(setup.limits());
    try {
      return new Server(setup, uploads, new Importer(uploads).project(file, settings));
    } catch (RuntimeException e) {
      uploads.close();
      if (e instanceof JavalinException && e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e;
    }
  }

  private Server(Setup setup, Uploads uploads, Map<String, Object> project) {
    this.setup = setup;
    this.uploads = uploads;
    guard = new Guard(setup.tiles().flatMap(Tiles::remote).map(BaseMap::origin));
    jobs = new Jobs(setup, uploads.folder());
    javalin =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.startup.startupWatcherEnabled = false;
              config.http.compressionStrategy = CompressionStrategy.NONE;
              config.jetty.modifyServletContextHandler(
                  handler -> handler.setClassLoader(setup.plugins()));
              route(config.routes, project);
            });
    javalin.start(HOST, setup.port());
  }

  private void route(RoutesConfig routes, Map<String, Object> project) {
    Bodies bodies = new Bodies(setup.limits().bodyBytes());
    StartRoutes start = new StartRoutes(setup, new Importer(uploads), project, guard.tileKey());
    FileRoutes files = new FileRoutes(uploads);
    ProjectRoutes projects = new ProjectRoutes(setup, uploads);
    JobRoutes planning = new JobRoutes(jobs, bodies);
    OutputRoutes outputs = new OutputRoutes(jobs, setup);

    routes.post(API + "/solve", api(planning::solve));
    routes.get(
        API + "/openapi.json",
        api(
            context ->
                context
                    .contentType("application/json")
                    .result(Pages.resource("/dev/skycell/server/openapi.json"))));
    routes.get(API + "/start", api(start::start));
    routes.post(API + "/examples/{name}", api(start::example));
    routes.get(API + "/files", api(files::list));
    routes.put(API + "/files/{name}", api(files::put));
    routes.get(API + "/files/{name}", api(files::get));
    routes.delete(API + "/files/{name}", api(files::delete));
    routes.post(API + "/preview", api(projects::preview));
    routes.post(API + "/project", api(projects::save));
    routes.post(API + "/project/open", api(projects::open));
    routes.post(API + "/jobs", api(planning::start));
    routes.get(API + "/jobs/{id}", api(planning::get));
    routes.delete(API + "/jobs/{id}", api(planning::delete));
    routes.post(API + "/jobs/{id}/stop", api(planning::stop));
    routes.get(API + "/jobs/{id}/outputs", api(outputs::list));
    routes.get(API + "/jobs/{id}/outputs/{file}", api(outputs::get));
    routes.post(API + "/jobs/{id}/probe", api(new ProbeRoute(jobs, bodies)::probe));
    routes.get(
        API + "/tiles/{z}/{x}/{y}",
        guarded(guard::requireTileKeyOrToken, context -> Tiles.serve(setup.tiles(), context)));

    // The first route that fits is taken, so these get what is left.
    Handler none =
        api(
            context -> {
              throw Pages.noSuchRoute();
            });
    routes.get("/api/*", none);
    routes.get("/*", guarded(context -> {}, Pages::serve));
    Stream.of(
            HandlerType.POST,
            HandlerType.PUT,
            HandlerType.DELETE,
            HandlerType.PATCH,
            HandlerType.OPTIONS,
            HandlerType.HEAD)
        .forEach(method -> routes.addHttpHandler(method, "/*", none));
  }

  private Handler api(Handler handler) {
    return guarded(guard::requireToken, handler);
  }

  /** Checks a request first, and turns whatever it throws into an answer. */
  private Handler guarded(Consumer<Context> check, Handler handler) {
    return context -> {
      try {
        guard.requireOwnSite(context);
        check.accept(context);
        handler.handle(context);
      } catch (CompletionException e) {
        refuse(context, Objects.requireNonNullElse(e.getCause(), e));
      } catch (Throwable thrown) {
        refuse(context, thrown);
      }
    };
  }

  private void refuse(Context context, Throwable thrown) {
    // A client that hangs up is nobody's fault.
    if (Refusal.isOwnFault(thrown) && !(thrown instanceof IOException)) {
      setup.faults().accept(thrown);
    }
    Bodies.send(
        context.status(Refusal.status(thrown)),
        object("error", Notices.toJson(Refusal.notice(thrown))));
  }

  /** Returns what opens the app. The token is in the fragment, which a browser never sends. */
  public String address() {
    return "http://" + HOST + ":" + javalin.port() + "/#token=" + guard.token();
  }

  @Override
  public void close() {
    try {
      jobs.close();
      javalin.stop();
    } finally {
      uploads.close();
    }
  }
}
