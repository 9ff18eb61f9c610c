/**
 * From counts at points, in polygons and in a raster's cells to whole people at points. Not API.
 */
@NullMarked
package dev.skycell.formats.internal.people;

import org.jspecify.annotations.NullMarked;
