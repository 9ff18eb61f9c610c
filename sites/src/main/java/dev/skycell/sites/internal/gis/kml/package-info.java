/** KML and KMZ, read as a stream of placemarks without following any link or entity. Not API. */
@NullMarked
package dev.skycell.sites.internal.gis.kml;

import org.jspecify.annotations.NullMarked;
