package dev.skycell.formats.site;

/**
 * Which of a site's limits nobody gave, so that Skycell chose them. A plan that leans on one of
 * those gets a warning.
 *
 * @param area whether the area is the default one
 * @param altitude whether the altitude range is the default one
 */
public record Defaults(boolean area, boolean altitude) {
  /** Those of a site whose limits were all given. */
  public static final Defaults NONE = new Defaults(false, false);
}
