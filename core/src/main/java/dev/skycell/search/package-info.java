/** Finding a plan: the {@link dev.skycell.search.Planner} and what steers it. */
@NullMarked
package dev.skycell.search;

import org.jspecify.annotations.NullMarked;
