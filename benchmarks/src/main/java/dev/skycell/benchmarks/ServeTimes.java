package dev.skycell.benchmarks;

import dev.skycell.formats.ScenarioFiles;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.ScenarioGenerator;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Times {@code ./skycell serve} from outside, over HTTP, with a heap of 512 MB. */
final class ServeTimes {
  private static final List<Double> TIERS = List.of(1.0, 2.0, 4.0);
  private static final int SCENARIOS = 10;
  private static final int CLIENTS = 8;
  private static final int ROUNDS = 4;
  private static final int REQUESTS = Integer.getInteger("requests", 2000);

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process server;
  private final String address;

  /** A request, and the profit that the command proves for it. */
  private record Case(String body, double profit) {}

  private ServeTimes(Process server) throws IOException {
    this.server = server;
    address =
        Objects.requireNonNull(
            server.inputReader(StandardCharsets.UTF_8).readLine(), "the server did not start");
  }

  static void run() throws IOException, InterruptedException {
    Build build = Build.all().get(0);
    build.process("--version");
    DescriptiveStatistics processes = new DescriptiveStatistics();
    List<Case> cases = new ArrayList<>();
    Path file = Files.createTempFile("skycell", ".json");
    try {
      for (int seed = 1; seed <= SCENARIOS; seed++) {
        ScenarioFiles.write(file, ScenarioGenerator.paper(100, TIERS).generate(seed));
        Build.Run run = build.run("-Xmx512m", List.of("solve", file.toString(), "--json"));
        processes.addValue(1000 * run.seconds());
        cases.add(new Case("{\"scenario\": " + Files.readString(file) + "}", run.number("profit")));
      }
    } finally {
      Files.delete(file);
    }
    ProcessBuilder builder =
        new ProcessBuilder(build.root().resolve("skycell").toString(), "serve", "--no-open");
    builder.environment().put("JAVA_OPTS", "-Xmx512m");
    Process server = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try {
      ServeTimes times = new ServeTimes(server);
      times.load(cases);
      times.warm(cases, processes);
      times.drag(1);
      times.drag(4);
    } finally {
      server.destroy();
    }
  }

  /** It also warms the server for what follows. */
  private void load(List<Case> cases) throws IOException, InterruptedException {
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try {
      for (int round = 1; round <= ROUNDS; round++) {
        List<Callable<Double>> requests =
            IntStream.range(0, REQUESTS / ROUNDS)
                .<Callable<Double>>mapToObj(i -> () -> solve(cases.get(i % cases.size())))
                .toList();
        DescriptiveStatistics times = new DescriptiveStatistics();
        for (Future<Double> answer : clients.invokeAll(requests)) {
          times.addValue(answer.get());
        }
        Benchmarks.report(
            CLIENTS + " clients, all right; then " + liveMegabytes() + " MB live", times, "ms");
      }
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      clients.shutdownNow();
    }
  }

  private void warm(List<Case> cases, DescriptiveStatistics processes)
      throws IOException, InterruptedException {
    DescriptiveStatistics times = new DescriptiveStatistics();
    for (int i = 0; i < 5 * cases.size(); i++) {
      times.addValue(solve(cases.get(i % cases.size())));
    }
    Benchmarks.report("100 users, as a process", processes, "ms");
    Benchmarks.report("100 users, as a warm request", times, "ms");
    System.out.printf(
        Locale.ROOT,
        "the request is %.1f times as fast%n",
        processes.getGeometricMean() / times.getGeometricMean());
  }

  private void drag(int drones) throws IOException, InterruptedException {
    Scenario crowd = ScenarioGenerator.paper(2000, TIERS).generate(1);
    String scenario =
        ScenarioFiles.toJson(drones == 1 ? crowd : crowd.toBuilder().drones(drones).build());
    String started =
        call(
                "POST",
                "jobs",
                "{\"scenario\": " + scenario + ", \"options\": {\"gap\": 0.01, \"timeLimit\": 5}}")
            .output();
    String job = "jobs/" + started.replaceFirst("(?s).*?\"id\": \"([^\"]+).*", "$1");
    while (call("GET", job, "").output().matches("(?s).{0,200}\"state\": \"(queued|running).*")) {
      Thread.sleep(200);
    }
    Random random = new Random(1);
    DescriptiveStatistics times = new DescriptiveStatistics();
    for (int i = 0; i < 200; i++) {
      String position =
          "{\"x\": " + random.nextInt(1500) + ", \"y\": " + random.nextInt(1500) + "}";
      times.addValue(
          1000
              * call("POST", job + "/probe", "{\"draw\": true, \"position\": " + position + "}")
                  .seconds());
    }
    Benchmarks.report("a drag among 2,000 users, 1 drone of " + drones, times, "ms");
  }

  /** Returns the milliseconds that a right answer took. */
  private double solve(Case wanted) throws IOException, InterruptedException {
    Build.Run run = call("POST", "solve", wanted.body());
    if (run.number("profit") != wanted.profit()) {
      throw new IllegalStateException(
          "the profit is " + run.number("profit") + ", not " + wanted.profit());
    }
    return 1000 * run.seconds();
  }

  private Build.Run call(String method, String route, String body)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address).resolve("/api/v1/" + route))
            .header("Authorization", "Bearer " + address.substring(address.indexOf('=') + 1))
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .build();
    long start = System.nanoTime();
    HttpResponse<String> answer = client.send(request, HttpResponse.BodyHandlers.ofString());
    if (answer.statusCode() >= 300) {
      throw new IllegalStateException(answer.body());
    }
    return new Build.Run(answer.body(), (System.nanoTime() - start) / 1e9);
  }

  /** The histogram collects the garbage first, and ends with the total of the bytes. */
  private String liveMegabytes() throws IOException {
    Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
    Process histogram =
        new ProcessBuilder(jcmd.toString(), String.valueOf(server.pid()), "GC.class_histogram")
            .start();
    String text =
        new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    return String.format(
        Locale.ROOT, "%.1f", Long.parseLong(text.substring(text.lastIndexOf(' ') + 1)) / 1e6);
  }
}
