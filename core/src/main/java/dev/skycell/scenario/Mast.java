package dev.skycell.scenario;

import dev.skycell.internal.validation.Require;

/**
 * Something tall and thin that a drone must keep clear of, such as a tower or a crane.
 *
 * @param id its name in messages
 * @param top where its top is, with z above the ground
 */
public record Mast(String id, Position top) {
  /** Checks the id. */
  public Mast {
    Require.id(id);
  }
}
