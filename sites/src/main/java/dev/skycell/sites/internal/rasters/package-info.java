/** Elevation rasters: their formats, and the terrain that they give over a site. Not API. */
@NullMarked
package dev.skycell.sites.internal.rasters;

import org.jspecify.annotations.NullMarked;
