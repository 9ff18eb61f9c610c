/** Turns a drone's flight into the mission and the fence that a ground station loads. */
@NullMarked
package dev.skycell.formats.internal.missions;

import org.jspecify.annotations.NullMarked;
