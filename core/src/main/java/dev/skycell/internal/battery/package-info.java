/** How a charge is spent. Not API. */
@NullMarked
package dev.skycell.internal.battery;

import org.jspecify.annotations.NullMarked;
