/** Reading GeoJSON: its features, and the coordinate system that they are in. Not API. */
@NullMarked
package dev.skycell.sites.internal.gis.geojson;

import org.jspecify.annotations.NullMarked;
