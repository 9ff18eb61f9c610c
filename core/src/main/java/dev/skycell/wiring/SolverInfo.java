package dev.skycell.wiring;

import java.util.Optional;

/**
 * A backend that was found.
 *
 * @param name what {@code --solver} takes
 * @param version its version, or that of the library behind it
 * @param unavailable why it cannot run here; empty if it can
 */
public record SolverInfo(String name, String version, Optional<String> unavailable) {}
