/** Where the UAV may hover: the area, the altitude range, the geofence and the zones. Not API. */
@NullMarked
package dev.skycell.internal.airspace;

import org.jspecify.annotations.NullMarked;
