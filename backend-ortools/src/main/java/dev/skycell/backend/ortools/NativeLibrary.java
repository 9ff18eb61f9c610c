package dev.skycell.backend.ortools;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import dev.skycell.knapsack.SolverException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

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

  static void load() {
    try {
      Loader.loadNativeLibraries();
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
