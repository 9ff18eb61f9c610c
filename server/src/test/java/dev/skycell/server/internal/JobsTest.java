package dev.skycell.server.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.wiring.SolverModule;
import dev.skycell.wiring.Solvers;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The queue, on backends that stall or fail. It has room for two jobs to run and one to wait. */
public class JobsTest {
  private Api api;

  /** Answers only when it must stop. */
  public static final class Stalling extends SolverModule {
    public Stalling() {
      super("stalling");
    }

    @Override
    protected KnapsackSolver createSolver() {
      return (problem, limits) -> {
        while (!limits.deadline().expired()) {
          LockSupport.parkNanos(1_000_000);
        }
        return KnapsackResult.limit(Choice.empty(problem.groupCount()), 0, problem.profitBound());
      };
    }
  }

  /** Throws each of some failures in turn, and then works. */
  public static final class Failing extends SolverModule {
    public Failing() {
      super("failing");
    }

    @Override
    protected KnapsackSolver createSolver() {
      AtomicInteger calls = new AtomicInteger();
      KnapsackSolver real = Solvers.discover(getClass().getClassLoader()).get("dp");
      return (problem, limits) ->
          switch (calls.incrementAndGet()) {
            case 1 -> throw new IllegalStateException("broken");
            case 2, 3, 4 -> throw new OutOfMemoryError();
            default -> real.solve(problem, limits);
          };
    }
  }

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(
        services.resolve(SolverModule.class.getName()),
        List.of(Stalling.class.getName(), Failing.class.getName()));
    ClassLoader plugins =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
    api = new Api(new Limits(1 << 20, 1, 1, 1, 2, 1, 2), plugins, Optional.empty());
  }

  @AfterEach
  void close() {
    api.close();
  }

  private static String festival(String solver) throws IOException {
    return "{'scenario': "
        + Files.readString(Api.ROOT.resolve("examples/festival.json"))
        + ", 'options': {'timeLimit': 864000, 'threads': 1, 'gap': 0.001, 'solver': '"
        + solver
        + "'}}";
  }

  private String stall() throws Exception {
    return api.post("jobs", festival("stalling")).json().get("id").asText();
  }

  @Test
  void stoppingKeepsTheBestPlanSoFar() throws Exception {
    String id = stall();
    api.await(id, "running");
    api.get("jobs/" + id + "/outputs").refused(409, "not done");
    api.post("jobs/" + id + "/stop", "{}");
    JsonNode plan = api.await(id, "done", "failed").get("plan");
    assertThat(plan.get("status").asText()).isEqualTo("limit");
    assertThat(plan.get("profit").asDouble())
        .isPositive()
        .isLessThan(plan.get("upperBound").asDouble());
  }

  @Test
  void aFullQueueRefusesUntilAJobLeavesIt() throws Exception {
    String first = stall();
    stall();
    String waiting = stall();
    api.post("solve", "{" + Api.TINY + "}").refused(429, "3 jobs");
    api.post("preview", "{" + Api.TINY + "}").is(200);
    assertThat(api.post("jobs/" + waiting + "/stop", "{}").json().get("state").asText())
        .isEqualTo("failed");
    api.delete("jobs/" + first).is(204);
    api.post("solve", "{" + Api.TINY + "}").is(200);
  }

  @Test
  void theResultThatWasLookedAtLongestAgoIsDropped() throws Exception {
    String first = "jobs/" + api.run("{" + Api.TINY + "}").get("id").asText();
    String second = "jobs/" + api.run("{" + Api.TINY + "}").get("id").asText();
    api.get(first).is(200);
    api.run("{" + Api.TINY + "}");
    api.get(first).is(200);
    api.get(second).refused(404, "2 results");
  }

  @Test
  void aFailureEndsOnlyItsOwnJob() throws Exception {
    String bystander = stall();
    assertThat(api.run(festival("failing")).at("/error/message").asText()).contains("broken");
    api.post("jobs/" + bystander + "/stop", "{}");
    assertThat(api.await(bystander, "done", "failed").has("plan")).isTrue();
    api.post("solve", festival("failing")).refused(500, "out of memory");
    // This one runs out only once, as it would if another job had taken the memory.
    api.post("solve", festival("failing")).is(200);
    assertThat(api.faults).hasSize(2);
  }
}
