/**
 * Dates and times as people write them, and which of them the setting {@code when} picks. Not API.
 */
@NullMarked
package dev.skycell.sites.internal.lists.time;

import org.jspecify.annotations.NullMarked;
