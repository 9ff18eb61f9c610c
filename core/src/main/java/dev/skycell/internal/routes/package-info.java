/**
 * Routes from a base to a position: round zones and masts, under ceilings and over hills. Not API.
 */
@NullMarked
package dev.skycell.internal.routes;

import org.jspecify.annotations.NullMarked;
