/** What is to be planned: users, stations, tiers and where the UAV may fly, in metres. */
@NullMarked
package dev.skycell.scenario;

import org.jspecify.annotations.NullMarked;
