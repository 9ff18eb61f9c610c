package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each block of Java in the README and the docs compiles, with only the imports that it shows. */
class DocsJavaTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```java\\R(.*?)```");
  private static final Pattern IMPORTS = Pattern.compile("(?:\\s*import .*;)*");

  /** What a page's later blocks may take from its first. */
  private static final String CARRIED_OVER =
      "dev.skycell.scenario.Scenario scenario, dev.skycell.search.Planner planner";

  @TempDir Path folder;

  @Test
  void everyBlockCompiles() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Run.ROOT.resolve("README.md")));
    try (Stream<Path> files = Files.walk(Run.ROOT.resolve("docs"))) {
      files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    int compiled = 0;
    for (Path page : pages) {
      List<String> blocks =
          BLOCK.matcher(Files.readString(page)).results().map(block -> block.group(1)).toList();
      for (int i = 0; i < blocks.size(); i++, compiled++) {
        assertThat(complaints(blocks.get(i), i == 0 ? "" : CARRIED_OVER))
            .as("block %d of %s", i + 1, page)
            .isEmpty();
      }
    }
    assertThat(compiled).isGreaterThanOrEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Skycell.planner();",
        "import dev.skycell.Skycell;\nSkycell.plannner();",
        "planner.solve(scenario);"
      })
  void aWrongBlockIsCaught(String block) throws IOException {
    assertThat(complaints(block, "")).contains("compiler.err.cant.resolve");
  }

  /** Compiles a class, or statements as the body of a method, and returns what javac said. */
  private String complaints(String block, String parameters) throws IOException {
    Matcher imports = IMPORTS.matcher(block);
    int split = imports.lookingAt() ? imports.end() : 0;
    String body = block.substring(split);
    String source =
        body.strip().startsWith("class ")
            ? block
            : "%s class Example { void run(%s) throws Exception { %s\n} }"
                .formatted(block.substring(0, split), parameters, body);
    Path file = Files.writeString(folder.resolve("Example.java"), source);
    List<String> options =
        List.of(
            "-proc:none",
            "-Xlint:deprecation",
            "-XDrawDiagnostics",
            "-cp",
            System.getProperty("java.class.path"));
    StringWriter said = new StringWriter();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      javac.getTask(said, files, null, options, null, files.getJavaFileObjects(file)).call();
    }
    return said.toString();
  }
}
