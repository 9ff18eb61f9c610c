/** Coordinate systems with an EPSG code, and how sure their shift to WGS 84 is. Not API. */
@NullMarked
package dev.skycell.sites.internal.gis.crs;

import org.jspecify.annotations.NullMarked;
