package dev.skycell.sites.internal.lists.time;

import dev.skycell.sites.internal.text.Place;

/**
 * Which snapshot of a series is wanted.
 *
 * @param place the flag or the scenario's key, to blame
 * @param text a time, {@code latest} or {@code all}
 */
public record When(Place place, String text) {
  public When {
    text = text.strip();
  }

  public boolean isAll() {
    return text.equalsIgnoreCase("all");
  }

  boolean isLatest() {
    return text.equalsIgnoreCase("latest");
  }
}
