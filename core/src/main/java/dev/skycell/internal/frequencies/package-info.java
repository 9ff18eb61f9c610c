/**
 * Fleets whose drones share frequencies, and so interfere. No bound rests on any of it. Not API.
 */
@NullMarked
package dev.skycell.internal.frequencies;

import org.jspecify.annotations.NullMarked;
