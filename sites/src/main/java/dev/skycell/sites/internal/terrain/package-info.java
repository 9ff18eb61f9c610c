/** From elevation rasters to the ground under a site, with checks that it is ground. Not API. */
@NullMarked
package dev.skycell.sites.internal.terrain;

import org.jspecify.annotations.NullMarked;
