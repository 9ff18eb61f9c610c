/** Elevation rasters: their formats, and the terrain that they give over a site. Not API. */
@NullMarked
package dev.skycell.formats.internal.raster;

import org.jspecify.annotations.NullMarked;
