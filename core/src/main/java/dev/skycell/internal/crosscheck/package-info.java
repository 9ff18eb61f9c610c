/** Gives several backends the same knapsacks, and compares their answers. */
@NullMarked
package dev.skycell.internal.crosscheck;

import org.jspecify.annotations.NullMarked;
