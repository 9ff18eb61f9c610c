/** Finding backends and binding them with Guice. No other package uses Guice. */
@NullMarked
package dev.skycell.wiring;

import org.jspecify.annotations.NullMarked;
