/** From a scenario file and the lists that it names to a scenario in metres, and back. Not API. */
@NullMarked
package dev.skycell.sites.internal.scenario;

import org.jspecify.annotations.NullMarked;
