/** A plan as JSON, CSV, GeoJSON and KML. */
@NullMarked
package dev.skycell.formats.internal.planfiles;

import org.jspecify.annotations.NullMarked;
