package dev.skycell.server.internal;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletionException;

/** The routes that plan, and that follow and stop a search. */
record JobRoutes(Jobs jobs, Bodies bodies) {
  void solve(Context context) throws IOException, InterruptedException {
    Job job = jobs.start(() -> bodies.project(context), false);
    Optional<Throwable> failure = job.await();
    if (failure.isPresent()) {
      throw new CompletionException(failure.get());
    }
    Bodies.send(
        context,
        object(
            "plan", Job.plan(job.result()), "notices", Notices.toJson(Job.notices(job.result()))));
  }

  void start(Context context) throws IOException {
    Job job = jobs.start(() -> bodies.project(context), true);
    Bodies.send(context.status(HttpStatus.ACCEPTED), job.toJson(version -> false));
  }

  void get(Context context) {
    Job job = jobs.get(context.pathParam("id"));
    String since = context.queryParam("since");
    if (since != null && !since.matches("-?\\d+")) {
      throw Place.of("since").fault(Text.quote(since) + " is not a version; give a job's own");
    }
    Bodies.send(context, job.toJson(version -> String.valueOf(version).equals(since)));
  }

  void stop(Context context) {
    Job job = jobs.get(context.pathParam("id"));
    jobs.stop(job);
    Bodies.send(context, job.toJson(version -> true));
  }

  void delete(Context context) {
    jobs.delete(jobs.get(context.pathParam("id")));
    context.status(HttpStatus.NO_CONTENT);
  }
}
