package dev.skycell.wiring;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/**
 * Loads the implementations of a service, so that one which is broken leaves the others working.
 */
final class Services {

  /** A loader may fail in the same way for ever. */
  private static final int MAX_FAULTS = 100;

  private Services() {}

  static ClassLoader contextLoader() {
    return Objects.requireNonNullElse(
        Thread.currentThread().getContextClassLoader(), Services.class.getClassLoader());
  }

  /**
   * Hands over each that loads, and a sentence for each that does not.
   *
   * @param kind what to call one, such as "a backend"
   */
  static <T> void load(
      Class<T> service, ClassLoader loader, String kind, Consumer<T> loaded, List<String> faults) {
    Iterator<T> found = ServiceLoader.load(service, loader).iterator();
    while (faults.size() < MAX_FAULTS) {
      try {
        if (!found.hasNext()) {
          break;
        }
        loaded.accept(found.next());
      } catch (ServiceConfigurationError | LinkageError e) {
        faults.add(
            kind
                + " was skipped: "
                + e.getMessage()
                + (e.getCause() == null ? "" : " (" + e.getCause() + ")"));
      }
    }
  }
}
