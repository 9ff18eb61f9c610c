package dev.skycell.sites.internal.gis.gdal;

import dev.skycell.formats.site.InputException;
import dev.skycell.sites.internal.text.Text;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds GDAL's programs in some folders, listed as in {@code PATH}, and runs them. */
public record Gdal(String searchPath) {
  private static final long TIME_LIMIT_SECONDS = 300;

  /** Returns the GDAL that is on the {@code PATH}, which may have no programs. */
  public static Gdal installed() {
    return new Gdal(Objects.requireNonNullElse(System.getenv("PATH"), ""));
  }

  /** Returns whether a program, such as {@code ogr2ogr}, is there. */
  public boolean has(String program) {
    return find(program).isPresent();
  }

  private Optional<File> find(String program) {
    return Stream.of(searchPath.split(File.pathSeparator))
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> Stream.of(new File(folder, program), new File(folder, program + ".exe")))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst();
  }

  /**
   * Runs a program that is there, and returns the lines that it prints. An error among them is a
   * failure, since GDAL can skip a damaged row and still exit with 0.
   *
   * @param folder a scratch folder, whose name is kept out of messages
   * @param fault makes the exception for a problem, which reads as the end of a sentence
   * @param remedy what to do about a file that GDAL cannot convert
   */
  public List<String> run(
      String program,
      List<String> arguments,
      Path folder,
      Function<String, InputException> fault,
      String remedy)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(find(program).orElseThrow().getAbsolutePath()));
    command.addAll(arguments);
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("PROJ_NETWORK", "OFF");
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(TIME_LIMIT_SECONDS, TimeUnit.SECONDS)) {
        throw fault.apply("GDAL took over 5 minutes to convert it; cut it down to the region");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw fault.apply("its conversion was interrupted");
    } finally {
      process.destroyForcibly();
    }
    List<String> lines =
        new String(Files.readAllBytes(log), StandardCharsets.UTF_8).lines().toList();
    Optional<String> error = lines.stream().filter(line -> line.startsWith("ERROR")).findFirst();
    if (process.exitValue() != 0 || error.isPresent()) {
      String reason =
          error
              .orElse("")
              .replace(folder + File.separator, "")
              .replaceAll("^ERROR \\d+:|[^ -~]", "");
      throw fault.apply(
          "GDAL cannot convert it"
              + (reason.isBlank() ? "" : " (" + Text.quote(reason.strip()) + ")")
              + "; "
              + remedy);
    }
    return lines;
  }
}
