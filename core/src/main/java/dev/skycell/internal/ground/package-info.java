/** The ground's height, and bounds on it under a box and along an arc. It knows no radio. */
@NullMarked
package dev.skycell.internal.ground;

import org.jspecify.annotations.NullMarked;
