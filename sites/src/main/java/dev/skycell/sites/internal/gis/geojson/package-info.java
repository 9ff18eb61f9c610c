/** Reading GeoJSON, feature by feature. Not API. */
@NullMarked
package dev.skycell.sites.internal.gis.geojson;

import org.jspecify.annotations.NullMarked;
