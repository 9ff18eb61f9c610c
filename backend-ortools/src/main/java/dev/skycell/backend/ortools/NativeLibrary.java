package dev.skycell.backend.ortools;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import dev.skycell.knapsack.SolverException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;

/** Loads OR-Tools' native code, and says why if it cannot. */
final class NativeLibrary {
  private static final String POM =
      "/META-INF/maven/com.google.ortools/ortools-java/pom.properties";

  private NativeLibrary() {}

  static String version() {
    try (InputStream pom = NativeLibrary.class.getResourceAsStream(POM)) {
      if (pom == null) {
        return "not installed";
      }
      Properties properties = new Properties();
      properties.load(pom);
      return "OR-Tools " + properties.getProperty("version");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The loader marks each file for deletion only once it has unpacked it. So an exit in the
   * meantime, as on Ctrl-C, waits for it.
   */
  private static void unpack() {
    CompletableFuture<Boolean> unpacked = new CompletableFuture<>();
    Thread hook = new Thread(unpacked::join, "skycell-ortools-unpacking");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      Loader.loadNativeLibraries();
    } finally {
      unpacked.complete(true);
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException ignored) {
        // The exit has begun, and the hook is now free to end.
      }
    }
  }

  static void load() {
    try {
      unpack();
      // The loader swallows its failures, which would otherwise surface in the middle of a search.
      OrToolsVersion.getMajorNumber();
    } catch (NoClassDefFoundError e) {
      throw new SolverException(
          "the OR-Tools jars are missing; put ortools-java and its dependencies on the class path",
          e);
    } catch (LinkageError | RuntimeException e) {
      throw new SolverException(
          "OR-Tools' native library did not load. It needs the ortools jar for this platform, and is unpacked into "
              + System.getProperty("java.io.tmpdir")
              + ", which must have room and allow execution; JAVA_OPTS=-Djava.io.tmpdir=FOLDER picks another",
          e);
    }
  }
}
