/** The air-to-ground channel: path loss, rates and the bandwidth that a rate needs. */
@NullMarked
package dev.skycell.radio;

import org.jspecify.annotations.NullMarked;
