package dev.skycell.cli;

import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.text.InputFiles;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.wiring.Solvers;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * Where backends and channel models come from: the class path, the installation's {@code plugins}
 * folder, and a flag.
 */
final class PluginOptions {
  @Option(
      names = "--plugins",
      paramLabel = "PATH",
      description = "The jar of a backend or a channel model, or a folder of jars. Repeatable.")
  private List<Path> paths = new ArrayList<>();

  private @Nullable ClassLoader loader;

  /** Loads the plugins, finds the backends, and warns of those that are broken. */
  Solvers discover(Context context) {
    Solvers solvers = Solvers.discover(load(context));
    solvers.faults().forEach(fault -> context.tell(Notice.warning(fault)));
    return solvers;
  }

  /** Makes the plugins visible to this thread, where a scenario's channel model is looked for. */
  ClassLoader load(Context context) {
    if (loader != null) {
      return loader;
    }
    List<Path> sources = new ArrayList<>(paths);
    Optional.ofNullable(System.getProperty("skycell.plugins"))
        .map(Path::of)
        .filter(Files::isDirectory)
        .ifPresent(sources::add);
    List<URL> urls = new ArrayList<>();
    for (Path jar :
        sources.stream().flatMap(source -> pluginJars(source).stream()).distinct().toList()) {
      try {
        new JarFile(jar.toFile()).close();
        urls.add(jar.toUri().toURL());
      } catch (IOException e) {
        context.tell(
            Notice.warning(
                "the plugin "
                    + jar
                    + " was skipped: it is not a readable jar; build or copy it again"));
      }
    }
    // One loader serves them all, so a backend's libraries may lie beside it. It lives as long as
    // they do.
    ClassLoader parent = PluginOptions.class.getClassLoader();
    loader = urls.isEmpty() ? parent : new URLClassLoader(urls.toArray(new URL[0]), parent);
    Thread.currentThread().setContextClassLoader(loader);
    return loader;
  }

  /** Returns a plugin's jar, or the jars in a folder, by their real paths. */
  private static List<Path> pluginJars(Path source) {
    try {
      Path real = source.toRealPath();
      if (!Files.isDirectory(real)) {
        return List.of(real);
      }
      try (Stream<Path> files = Files.list(real)) {
        return files.filter(file -> OutputFile.extension(file).equals("jar")).sorted().toList();
      }
    } catch (IOException e) {
      throw InputFiles.unreadable(source, e);
    }
  }
}
