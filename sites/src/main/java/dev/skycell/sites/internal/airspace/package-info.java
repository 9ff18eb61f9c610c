/** Readers of published airspace: its shapes, limits and names, wherever on Earth. Not API. */
@NullMarked
package dev.skycell.sites.internal.airspace;

import org.jspecify.annotations.NullMarked;
