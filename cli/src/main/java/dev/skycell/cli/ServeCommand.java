package dev.skycell.cli;

import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.server.internal.Limits;
import dev.skycell.server.internal.Server;
import dev.skycell.server.internal.Setup;
import dev.skycell.server.internal.Tiles;
import dev.skycell.sites.internal.text.InputFiles;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.wiring.Solvers;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Opens the map app in a browser, and answers its API, on this computer only.",
    footer = {
      "  skycell serve",
      "  skycell serve examples/outage/scenario.json --drones 2",
      "  skycell serve project.skycell --tiles region.pmtiles",
      "  skycell serve --port 8000 --no-open"
    })
final class ServeCommand implements Callable<Integer> {
  private static final int MAX_PORT = 65_535;
  private static final long PAUSE_MILLIS = 100;

  private final Context context;

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A scenario or a project file to open. Flags override it.")
  private @Nullable Path scenario;

  @Option(names = "--port", paramLabel = "N", description = "Default: 0, which takes a free one.")
  private int port;

  @Option(names = "--no-open", description = "Only prints the address.")
  private boolean noOpen;

  @Mixin private SolverOptions solverOptions = new SolverOptions();

  final CommandSpec spec = CommandSpec.forAnnotatedObject(this);
  private final Flags flags = new Flags(spec).add(Setting.ofSite()).add(Setting.ofSearch());

  ServeCommand(Context context) {
    this.context = context;
    flags.add(
        List.of(Setting.TILES.label()),
        "URL|FILE",
        "A base map: a raster PMTiles file, or https://HOST/{z}/{x}/{y}.png, which the page then fetches from.",
        false);
    flags.add(Set.of(Setting.TILES_ATTRIBUTION));
  }

  @Override
  public Integer call() {
    if (port < 0 || port > MAX_PORT) {
      throw Place.of("--port").fault("it must be from 0 to " + MAX_PORT);
    }
    Inputs inputs = new Inputs(scenario, flags);
    inputs.check();
    try (Server server =
        Server.start(setup(inputs), Optional.ofNullable(scenario), flags.typed())) {
      context.interruption().arm();
      context.out().println(server.address());
      context.tell(Notice.note("open that address in a browser; Ctrl-C stops the server"));
      if (!noOpen) {
        open(server.address());
      }
      waitForCtrlC();
    } catch (IOException e) {
      throw e.getCause() instanceof BindException || e instanceof BindException
          ? Place.of("--port")
              .fault(
                  "cannot listen on port "
                      + port
                      + ", which may be in use; give another, or 0 for a free one")
          : Place.of("the temporary folder").fault("cannot write to it: " + InputFiles.reason(e));
    }
    return Exit.DONE;
  }

  private Setup setup(Inputs inputs) {
    Solvers solvers = solverOptions.discover(context);
    return new Setup(
        port,
        solvers,
        solverOptions.choose(context, solvers, inputs.solver()),
        Thread.currentThread().getContextClassLoader(),
        Flags.WORDING,
        flags
            .typed(Setting.TILES)
            .map(tiles -> Tiles.of(tiles, flags.typed(Setting.TILES_ATTRIBUTION))),
        Path.of(System.getProperty("skycell.examples", "examples")),
        Limits.USUAL,
        context.analysisTime(),
        fault -> SkycellCommand.failure(context, fault));
  }

  private void waitForCtrlC() {
    try {
      while (!context.interruption().requested()) {
        Thread.sleep(PAUSE_MILLIS);
      }
    } catch (InterruptedException e) {
      // A program that runs this command inside itself ends it this way.
    }
  }

  private void open(String address) {
    String system = System.getProperty("os.name", "");
    List<String> command =
        system.startsWith("Windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
            : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start()
          .getOutputStream()
          .close();
    } catch (IOException e) {
      context.tell(Notice.note("no browser could be started from here"));
    }
  }
}
