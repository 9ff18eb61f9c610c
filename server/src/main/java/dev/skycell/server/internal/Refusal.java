package dev.skycell.server.internal;

import dev.skycell.formats.site.Notice;
import dev.skycell.knapsack.SolverException;
import dev.skycell.sites.internal.text.Faults;
import dev.skycell.sites.internal.text.InputFiles;
import io.javalin.http.HttpStatus;
import java.io.IOException;

/** A request that is turned down, with its HTTP status. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  Refusal(HttpStatus status, String message) {
    super(message, null, false, false);
    this.status = status.getCode();
  }

  /** Returns the status for anything that is thrown. */
  static int status(Throwable thrown) {
    if (thrown instanceof Refusal refusal) {
      return refusal.status;
    }
    return (thrown instanceof IllegalArgumentException
            ? HttpStatus.BAD_REQUEST
            : HttpStatus.INTERNAL_SERVER_ERROR)
        .getCode();
  }

  static boolean isOwnFault(Throwable thrown) {
    return status(thrown) == HttpStatus.INTERNAL_SERVER_ERROR.getCode();
  }

  /** Returns what the client is told of it. */
  static Notice notice(Throwable thrown) {
    if (thrown instanceof IllegalArgumentException bad) {
      return Faults.notice(bad);
    }
    if (thrown instanceof Refusal || thrown instanceof SolverException) {
      return Notice.error(String.valueOf(thrown.getMessage()));
    }
    if (thrown instanceof IOException failed) {
      return Notice.error("a file could not be read or written: " + InputFiles.reason(failed));
    }
    return Notice.error(
        thrown instanceof OutOfMemoryError
            ? "out of memory; plan a smaller site, or restart with more, as with JAVA_OPTS=-Xmx4g"
            : "internal failure: " + thrown);
  }
}
