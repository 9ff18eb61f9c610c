/** Reading Shapefiles and GeoPackages through GDAL's programs. Not API. */
@NullMarked
package dev.skycell.sites.internal.gis.gdal;

import org.jspecify.annotations.NullMarked;
