package dev.skycell.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.sites.internal.text.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path path;

  @Test
  void aFailedWriteLeavesTheOldFileAndNoLitter() throws IOException {
    Path file = Files.writeString(path.resolve("plan.csv"), "old");
    assertThatThrownBy(
            () ->
                OutputFile.write(
                    file,
                    out -> {
                      out.write("x".repeat(200_000));
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContainingAll("plan.csv", "No space");
    assertThat(file).hasContent("old");
    assertThat(path.toFile().list()).containsExactly("plan.csv");
  }

  @Test
  void writesThroughALink() throws IOException {
    Path real = Files.writeString(path.resolve("real.json"), "old");
    Path link = Files.createSymbolicLink(path.resolve("link.json"), real);
    OutputFile.write(link, out -> out.write("new"));
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
  }
}
