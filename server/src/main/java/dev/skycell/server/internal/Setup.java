package dev.skycell.server.internal;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.planning.internal.Backends;
import dev.skycell.planning.internal.Question;
import dev.skycell.planning.internal.Request;
import dev.skycell.sites.internal.project.Project;
import dev.skycell.sites.internal.scenario.Given;
import dev.skycell.sites.internal.scenario.SiteReader;
import dev.skycell.sites.internal.text.FlatFolder;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.wiring.Solvers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * What a server is started with.
 *
 * @param port 0 takes a free one
 * @param solver the one for a project that names none
 * @param plugins where channel models are looked for
 * @param flags words a setting as the command line does, for commands and for downloads
 * @param examples the folder of the examples
 * @param analysisTime the time for a report's charts
 * @param faults is told of each failure that is not the request's fault
 */
public record Setup(
    int port,
    Solvers solvers,
    String solver,
    ClassLoader plugins,
    Notice.Wording flags,
    Optional<Tiles> tiles,
    Path examples,
    Limits limits,
    Duration analysisTime,
    Consumer<Throwable> faults) {

  /** Reads a project's site, and returns what is asked of it. */
  Request request(Project project, FlatFolder files) {
    Question question = new Question(project::first);
    Backends backends = backends(project);
    Given given = project.given(files);
    if (project.scenario().isEmpty() && !given.missing().isEmpty()) {
      throw new InputException(
          given.missing().stream().map(Setting::mention).collect(Collectors.joining(", ")),
          "missing from the project; give each in its scenario or its settings");
    }
    return question.about(SiteReader.read(given, files), backends, analysisTime);
  }

  Backends backends(Project project) {
    return Place.of("options.solver")
        .check(() -> Backends.named(solvers, project.solver().orElse(solver)));
  }
}
