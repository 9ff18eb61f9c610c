/**
 * From counts at points, in polygons and in a raster's cells to whole people at points. Not API.
 */
@NullMarked
package dev.skycell.sites.internal.lists.people;

import org.jspecify.annotations.NullMarked;
