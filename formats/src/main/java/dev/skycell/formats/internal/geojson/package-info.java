/** Reading GeoJSON: its features, and the coordinate system that they are in. Not API. */
@NullMarked
package dev.skycell.formats.internal.geojson;

import org.jspecify.annotations.NullMarked;
