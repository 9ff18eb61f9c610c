/** Timetables that keep positions served, with few aircraft and batteries. Not API. */
@NullMarked
package dev.skycell.internal.rotation;

import org.jspecify.annotations.NullMarked;
