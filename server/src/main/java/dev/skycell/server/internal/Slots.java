package dev.skycell.server.internal;

import io.javalin.http.HttpStatus;
import java.util.concurrent.Semaphore;

/** A limit on how many things are under way, past which a request is refused and does not wait. */
final class Slots {
  private final Semaphore free;
  private final String full;

  Slots(int count, String things) {
    free = new Semaphore(count);
    full =
        "the limit of "
            + count
            + " "
            + things
            + " under way is reached; try again when one has ended";
  }

  void take() {
    if (!free.tryAcquire()) {
      throw new Refusal(HttpStatus.TOO_MANY_REQUESTS, full);
    }
  }

  void release() {
    free.release();
  }
}
