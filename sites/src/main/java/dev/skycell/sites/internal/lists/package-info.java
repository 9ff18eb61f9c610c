/** Lists of users and stations from CSV, TSV, xlsx and GeoJSON, as people save them. Not API. */
@NullMarked
package dev.skycell.sites.internal.lists;

import org.jspecify.annotations.NullMarked;
