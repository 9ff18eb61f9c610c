package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Editing the lists does not get a break past the freeze. */
class FactListsTest {
  private static final Fact OLD = Fact.parse("A | has | f()");

  @TempDir Path folder;
  private Path released;
  private Path additions;

  @BeforeEach
  void release() throws IOException {
    released = folder.resolve("released");
    additions = folder.resolve("additions");
    FactLists.write(released.resolve("a.txt"), List.of(OLD.line()));
  }

  private void check(boolean rewrite, Fact... current) throws IOException {
    new FactLists(List.of(released), additions, rewrite).check("a.txt", Set.of(current));
  }

  @Test
  void anAdditionFailsUntilItIsListed() throws IOException {
    Fact added = Fact.parse("A | has | g()");
    assertThatThrownBy(() -> check(false, OLD, added)).hasMessageContaining("list-additions");
    check(true, OLD, added);
    check(false, OLD, added);
    assertThat(additions.resolve("a.txt")).hasContent(added.line());
    assertThat(released.resolve("a.txt")).hasContent(OLD.line());
    assertThatThrownBy(() -> check(false, OLD)).hasMessageContaining("list-additions");
  }

  @Test
  void aBreakCannotBeListed() throws IOException {
    Fact demand = Fact.parse("A | requires | g()");
    assertThatThrownBy(() -> check(true, OLD, demand)).hasMessageContaining("break users");
    assertThat(additions).doesNotExist();
    FactLists.write(additions.resolve("a.txt"), List.of(demand.line()));
    assertThatThrownBy(() -> check(false, OLD, demand)).hasMessageContaining("break users");
  }

  @Test
  void everyReleaseIsKeptAndAdditionsCountFromTheLast() throws IOException {
    Fact later = Fact.parse("A | has | g()");
    Path next = folder.resolve("next");
    FactLists.write(next.resolve("a.txt"), List.of(later.line()));
    FactLists lists = new FactLists(List.of(released, next), additions, true);
    assertThatThrownBy(() -> lists.check("a.txt", Set.of(OLD))).hasMessageContaining("of next");
    assertThatThrownBy(() -> lists.check("a.txt", Set.of(later)))
        .hasMessageContaining("of released");
    lists.check("a.txt", Set.of(OLD, later));
    assertThat(additions.resolve("a.txt")).hasContent(OLD.line());
  }

  @Test
  void theDigestNoticesAnEditAndARename() throws IOException {
    String original = Seal.digest(released);
    Path renamed = Files.move(released.resolve("a.txt"), released.resolve("b.txt"));
    String afterRename = Seal.digest(released);
    Files.writeString(renamed, "");
    assertThat(List.of(original, afterRename, Seal.digest(released))).doesNotHaveDuplicates();
  }

  @Test
  void historyNoticesACommittedEdit() throws Exception {
    git("init", "-q");
    assertThat(Seal.firstCommit(released)).isEmpty();
    commit();
    assertThat(Seal.editedSince(Seal.firstCommit(released), released)).isEmpty();
    Files.writeString(released.resolve("a.txt"), "");
    commit();
    assertThat(Seal.editedSince(Seal.firstCommit(released), released)).containsExactly("a.txt");
  }

  private void commit() throws Exception {
    git("add", "-A");
    git(
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@localhost",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "-qm",
        "lists");
  }

  private void git(String... arguments) throws Exception {
    Run.tool("git", "-C", folder, List.of(arguments)).succeeds();
  }
}
