/** The losses and backhaul at a position, and bounds on them over a box. No prices. Not API. */
@NullMarked
package dev.skycell.internal.links;

import org.jspecify.annotations.NullMarked;
