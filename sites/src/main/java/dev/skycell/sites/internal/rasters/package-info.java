/** Raster formats: their headers, their cells, and the people in a population raster. Not API. */
@NullMarked
package dev.skycell.sites.internal.rasters;

import org.jspecify.annotations.NullMarked;
